"""The one error that the plugin raises on purpose."""


class InputError(ValueError):
    """Input that cannot be used.

    The message is written for the user, already translated, and names the cause and the way out.
    """
