solutions: Solutions
student: Student’s view
problems: Problems
all: All problems
error: The bank has an error
mend: Correct it and save the file. This page refreshes by itself.
