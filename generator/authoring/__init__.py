"""Tools for the authors of banks."""
