title: {uk: Експрес-опитування, en: Quick quiz}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: false
time_limit: 15 min
space: 1.5 cm
questions:
  - cut-half-wave
  - which-current
  - short-dipole-height
  - resonance-type
  - directivity-in-dbi
