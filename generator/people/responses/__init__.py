"""Reads tables of students' answers."""
