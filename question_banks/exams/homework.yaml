title: {uk: Домашнє завдання, en: Homework}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: true
questions:
  - antinode-from-feed
  - field-at-angle
  - null-angle
  - arm-for-height
  - van-der-pol
  - impedance-lossy-line
  - loading-coil
  - transmitter-chain
