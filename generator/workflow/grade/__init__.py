"""The job that marks a class."""
