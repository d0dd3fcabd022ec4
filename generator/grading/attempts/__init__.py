"""Marks the attempts of a Moodle quiz, and compares the marks with Moodle's."""
