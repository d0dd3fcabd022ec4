title: {uk: Модульна контрольна робота, en: Midterm exam}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: true
questions:
  - height-at-feed
  - half-wave-height
  - short-dipole-resistance
  - pattern-value
  - resonance-type
  - resistance-from-graph
  - directivity-broadside
  - impedance-long-arm
  - equivalent-circuit
  - transmitter-chain
