"""The job that reads scanned pages."""
