"""dipolequiz."""
