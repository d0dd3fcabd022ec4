"""Reads the Responses and Grades reports of a Moodle quiz, in any language of its interface."""
