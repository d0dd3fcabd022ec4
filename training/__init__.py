"""Trains the networks that read answer sheets. Nothing here is needed to run dipolequiz."""
