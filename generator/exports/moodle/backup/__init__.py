"""The quiz as an activity backup (.mbz), which one restore turns into a finished quiz."""
