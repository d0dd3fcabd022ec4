"""Whole jobs, from the user's files to the files written."""
