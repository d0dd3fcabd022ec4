title: {uk: Домашнє завдання, en: Homework}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: true
# A time limit would start a timer in the LMS, so the time is only advice.
instructions: {uk: Завдання розраховано приблизно на дві години., en: The work should take about two hours.}
space: 5 cm
questions:
  - antinode-from-feed
  - field-at-angle
  - null-angle
  - arm-for-height
  - van-der-pol
  - impedance-lossy-line
  - loading-coil
  - transmitter-chain
