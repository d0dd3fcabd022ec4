"""Reads what a student typed. A reader never looks at the key: it gives each ordinary reading, the usual one first.

templates/practice/marker/ has a twin of each module; tests run both over the same answers.
"""
