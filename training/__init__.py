"""Trains the digit reader. Nothing here is needed to run dipolequiz."""
