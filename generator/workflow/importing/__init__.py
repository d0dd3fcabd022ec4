"""The job of importing questions into a new bank."""
