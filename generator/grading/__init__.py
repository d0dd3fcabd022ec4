"""Marking papers, regrading, and reporting on a class."""
