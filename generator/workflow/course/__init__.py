"""A folder of exams, banks and their output, as the app works on it. It holds only files that the commands know."""
