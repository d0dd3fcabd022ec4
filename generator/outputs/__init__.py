"""From the issued record to pages and files: a module per format, plus maths and figures."""
