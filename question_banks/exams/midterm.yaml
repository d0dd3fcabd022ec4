title: {uk: Модульна контрольна робота, en: Midterm exam}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
banks: [dipole]
formula_sheet: true
questions:
  - height-at-feed
  - half-wave-height
  - short-dipole-resistance
  - resistance-at-feed
  - pattern-value
  - resonance-type
  - impedance-long-arm
  - parallel-resonance-resistance
  - directivity-broadside
  - gain-over-half-wave
