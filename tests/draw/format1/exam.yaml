title: Quiz 1
course: Electric circuits
language: en
variants: 4
paper: A4
banks: [bank.yaml]
questions:
  - resistor-power
  - {pick: 1, tags: [ohm], points: 3}
shuffle: false
