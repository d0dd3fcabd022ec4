"""From problems and a seed to the issued record."""
