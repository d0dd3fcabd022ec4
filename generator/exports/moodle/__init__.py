"""Moodle XML. `docs/moodle.md` lists the behaviour of Moodle that shapes it."""
