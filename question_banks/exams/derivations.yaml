title: {uk: Виведення формул, en: Derivations}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
instructions:
  uk: Запишіть усі кроки виведення, а остаточну формулу впишіть у рамку.
  en: Show every step of a derivation, and put the final formula in its box.
variants: 5
spread: true
banks: [dipole]
formula_sheet: false  # It would give the results away.
typed_formulas: true
time_limit: 80 min
space: 6 cm
questions:
  - {id: derive-charge, points: 2, space: 4 cm}
  - {id: derive-element-field, points: 4}
  - {id: derive-pattern, points: 6, space: 11 cm}
  - {id: derive-height, points: 4}
  - {id: derive-short-resistance, points: 4}
