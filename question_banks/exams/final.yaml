title: {uk: Іспит, en: Final exam}
course: {uk: Антенна техніка. Симетричний вібратор, en: Antennas. The symmetric dipole}
variants: 30
spread: true
banks: [dipole]
formula_sheet: true
questions:
  - {pick: 1, from: [thickness-class, thin-up-to, name-by-length], points: 5}
  - {pick: 1, tags: [current], difficulty: 2, points: 8}
  - {pick: 1, tags: [field], difficulty: 2, points: 10}
  - {pick: 1, from: [pattern-value, half-wave-level, which-pattern], points: 10}
  - {pick: 1, tags: [effective-height], difficulty: 3, points: 10}
  - {pick: 1, from: [resistance-at-feed, arm-for-resistance], points: 10}
  - {pick: 1, from: [impedance-short-arm, impedance-long-arm], points: 10}
  - {pick: 1, tags: [resonance], difficulty: 2, points: 7}
  - {pick: 1, tags: [directivity], difficulty: 2, points: 10}
  - {pick: 1, tags: [multi-part], points: 20}
