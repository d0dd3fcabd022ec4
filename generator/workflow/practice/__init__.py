"""The job that makes the practice page."""
