"""Turns the questions of Moodle XML and GIFT files into the problems of a bank."""
