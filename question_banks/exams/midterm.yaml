title: {uk: Модульна контрольна робота, en: Midterm exam}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: true
time_limit: 80 min
space: 2 cm
questions:
  - thin-up-to
  - current-at-point
  - pattern-value
  - height-at-feed
  - {id: resistance-from-graph, space: 1.5 cm}
  - {id: impedance-long-arm, space: 4 cm}
  - {id: resonance-type, space: 1.5 cm}
  - directivity-broadside
  - monopole-resistance
  - {id: transmitter-chain, space: 4 cm}
