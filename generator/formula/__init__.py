"""The formula language: its tree, parser, functions and values."""
