solutions: Розв’язання
student: Як бачить студент
problems: Задачі
all: Усі задачі
