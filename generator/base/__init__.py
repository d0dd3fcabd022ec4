"""What every layer needs: errors, files, YAML, languages, printed numbers and random streams."""
