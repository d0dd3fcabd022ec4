"""The kinds of part: a module for each, in one registry."""
