solutions: Solutions
student: Student’s view
problems: Problems
all: All problems
