"""The Processing provider and its algorithms, one a file, in a folder for each topic."""
