"""From problems and a seed to the issued record: fair draws and their worked steps."""
