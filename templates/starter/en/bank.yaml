# yaml-language-server: $schema=.dipolequiz/bank.schema.json
# A bank of problems. The line above gives completion in editors such as VS Code.
# Any text may be written in several languages: {uk: Закон Ома, en: Ohm's law}.
title: Ohm's law
problems:
  - id: resistor-power              # exams refer to the problem by this
    title: Current and power
    tags: [ohm]
    difficulty: 1                   # 1 to 3
    given:                          # drawn anew for each student, in these units
      U: {from: 3, to: 24, step: 0.5, unit: V}
      R: {choose: [220, 330, 470, 680], unit: ohm}
    text: |                         # Markdown with $maths$; {{ U }} prints the value with its unit
      A resistor of $R$ = {{ R }} is connected to a source of $U$ = {{ U }}.
    hints:
      - Start from Ohm's law.
    solution: The whole voltage of the source is across the resistor.
    ask:
      - id: I
        prompt: Find the current.
        answer: U / R               # formulas see SI values, and the unit converts the result
        unit: mA
        tolerance: 2%               # the default; a bare number is absolute, in the part's unit
      - id: P
        prompt: Find the power that the resistor dissipates.
        answer: U * I               # uses the earlier answer, so it earns follow-through marks
        unit: mW
        points: 2
        mistakes:                   # recognised in marking, and explained to the student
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
    require:                        # draws that fail this are never issued
      - R1 != R2
    steps:                          # these make the worked solution
      G: {formula: 1 / R1 + 1 / R2, unit: S}
    text: Resistors of $R_1$ = {{ R1 }} and $R_2$ = {{ R2 }} are connected in parallel.
    ask:
      - id: R
        prompt: What is their combined resistance?
        answer: 1 / G
        unit: ohm
        choices: 4                  # offered as a choice; the mistakes come first among the wrong options
        mistakes:
          - {answer: R1 + R2, feedback: That is their resistance in series.}
      - id: hotter
        prompt: Which of them dissipates more power?
        answer: first if R1 < R2 else second
        options: {first: $R_1$, second: $R_2$, equal: {text: Both the same, last: true}}
