"""From the issued record to files: a module or folder for each format, in one registry."""
