title: Ohm's law
problems:
  - id: resistor-power
    title: Current and power
    tags: [ohm]
    difficulty: 1
    given:
      U: {from: 3, to: 24, step: 0.5, unit: V}
      R: {choose: [220, 330, 470, 680], unit: ohm}
    text: |
      A resistor of $R$ = {{ R }} is connected to a source of $U$ = {{ U }}.
    hints:
      - Start from Ohm's law.
    solution: The whole voltage of the source is across the resistor.
    ask:
      - id: I
        prompt: Find the current.
        answer: U / R
        unit: mA
        tolerance: 2%
      - id: P
        prompt: Find the power that the resistor dissipates.
        answer: U * I
        unit: mW
        points: 2
        mistakes:
          - answer: U * I / 2
            feedback: The factor 1/2 belongs to the peak values of an alternating current.
            credit: 25%
  - id: parallel-pair
    title: Two resistors in parallel
    tags: [ohm]
    difficulty: 2
    given:
      R1: {from: 10, to: 100, step: 5, unit: ohm}
      R2: {from: 10, to: 100, step: 5, unit: ohm}
    require:
      - R1 != R2
    steps:
      G: {formula: 1 / R1 + 1 / R2, unit: S}
    text: Resistors of $R_1$ = {{ R1 }} and $R_2$ = {{ R2 }} are connected in parallel.
    ask:
      - id: R
        prompt: What is their combined resistance?
        answer: 1 / G
        unit: ohm
        choices: 4
        mistakes:
          - {answer: R1 + R2, feedback: That is their resistance in series.}
      - id: hotter
        prompt: Which of them dissipates more power?
        answer: first if R1 < R2 else second
        options: {first: $R_1$, second: $R_2$, equal: {text: Both the same, last: true}}
