"""One function for each command, in a module for each family."""
