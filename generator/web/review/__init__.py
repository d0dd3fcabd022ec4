"""`review`: the page on which an instructor confirms, corrects and marks."""
