"""Closing large files without keeping Cancel waiting.

A GeoPackage finishes its spatial index as it closes, which takes seconds and cannot be stopped.
"""

from __future__ import annotations

from threading import Thread
from typing import Callable

from .log import Log

_left_running: set[Thread] = set()


def close_aside(close: Callable[[], None], log: Log) -> None:
    """Run `close` on a thread of its own and wait for it; a cancelled run leaves it running."""
    thread = Thread(target=close)
    thread.start()
    _wait(thread, log)


def wait_for_closing(log: Log) -> None:
    """Wait for the files of cancelled runs, one of which may be about to be written again."""
    for thread in list(_left_running):
        _wait(thread, log)


def _wait(thread: Thread, log: Log) -> None:
    thread.join(0.1)
    while thread.is_alive():
        if log.is_cancelled:
            _left_running.add(thread)
            log.stop_if_cancelled()
        thread.join(0.1)
    _left_running.discard(thread)
