# yaml-language-server: $schema=.dipolequiz/exam.schema.json
title: Контрольна робота 1
course: Електричні кола
language: uk                        # мова аркушів: uk або en
variants: 4
spread: true                        # у сусідніх варіантах різні не лише числа, а й відповіді
paper: A4                           # або Letter
banks: [bank.yaml]                  # шлях відносно цього файлу; банк "dipole" вбудований
questions:
  - resistor-power                  # задача за її id
  - {pick: 1, tags: [ohm], points: 3}   # або задачі з певними мітками, які добираються кожному студентові окремо
shuffle: false                      # true — у кожному варіанті свій порядок задач
