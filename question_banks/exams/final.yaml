title: {uk: Іспит, en: Final exam}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: true
time_limit: 120 min
space: 4 cm
questions:
  # The problems of a pool have one level and the same kinds of part, so all variants are equally hard.
  - {pick: 1, from: [thickness-class, name-by-length], points: 6, space: 2 cm}
  - {pick: 1, from: [charge-at-feed, frequency-from-current], points: 8}
  - {pick: 1, from: [field-at-angle, short-dipole-field], points: 10}
  - {pick: 1, from: [pattern-value, half-wave-level], points: 10}
  - {pick: 1, from: [voltage-at-angle, arm-for-height], points: 10}
  - {id: resistance-at-feed, points: 10}
  - {pick: 1, from: [impedance-short-arm, impedance-long-arm], points: 10}
  - {pick: 1, from: [series-resonance-current, parallel-resonance-resistance], points: 8}
  - {pick: 1, from: [directivity-broadside, directivity-from-field], points: 10}
  - {id: mast-chain, points: 18, space: 7 cm}
