"""The job that makes an exam's files."""
