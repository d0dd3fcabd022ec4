# Each problem has fixed values, so that the tests can state its marks.
problems:
  - id: whole
    text: A counter has 40 bits.
    ask:
      - id: N
        type: integer
        prompt: How many states has it?
        answer: 2^40
        mistakes: [{answer: 2^39, feedback: Every bit counts., credit: 50%}]
  - id: long
    text: A counter has 64 bits.
    ask: [{id: N, type: integer, prompt: 'How many states has it?', answer: 2^64}]
  - id: residue
    text: It is 9 o'clock.
    ask: [{id: h, type: integer, prompt: 'What does the dial show 20 hours later?', answer: 9 + 20, modulo: 12}]
  - id: phase
    given: {lag: {value: 40, unit: deg}}
    text: A voltage lags by {{ lag }}.
    ask:
      - id: phi
        prompt: Find its phase.
        answer: -lag
        unit: deg
        tolerance: 1
        modulo: 360
        mistakes: [{answer: lag, feedback: A lag is negative., credit: 25%}]
  - id: word
    text: A wire is half a wavelength long.
    ask:
      - id: name
        type: text
        prompt: Name it.
        answer: [half-wave dipole, "з'єднання", a*b]
        mistakes: [{answer: dipole, feedback: 'Which one?', credit: 50%}]
  - id: formula
    text: A current $I e^{-t/\tau}$ flows from 0 to $T$.
    ask:
      - id: q
        type: expression
        prompt: Find the charge.
        variables: {I: {from: 1, to: 5}, tau: {from: 1, to: 3}, T: {from: 0.5, to: 4}}
        answer: I * tau * (1 - exp(-T / tau))
        mistakes:
          - {answer: I * tau, feedback: That is for an endless time., credit: 25%}
          - {answer: I * T, feedback: The current falls.}
  - id: bare-formula
    text: A square has the side $a$.
    ask: [{id: S, type: expression, prompt: Find its area., variables: {a: {from: 1, to: 5}}, answer: a^2}]
  - id: essay
    text: A wire carries a current.
    ask:
      - &why
        id: why
        type: open
        prompt: Why does it warm up?
        answer: Electrons hit the lattice.
        rubric: [{text: Names the collisions, points: 2}, {text: Names the energy, points: 1}]
  - id: gaps
    text: Four questions.
    ask:
      - {id: N, type: integer, prompt: 'What is $2^{64}$?', answer: 2^64}
      - {id: phi, prompt: Halve 700 degrees., answer: 350, tolerance: 1, modulo: 360}
      - id: name
        type: text
        prompt: Name a language.
        answer: ['C#', 'x}y', 'R&D']
        mistakes: [{answer: C, feedback: 'Not $C^{1}$.', credit: 35%}]
      - {id: k, type: integer, prompt: Multiply 6 by 7., answer: 42}
  - id: mixed
    given: {U: {value: 44, unit: V}, R: {value: 220, unit: ohm}}
    text: '{{ U }} lie across {{ R }}.'
    ask:
      - {id: I, prompt: Find the current., answer: U / R, unit: mA, mistakes: [{answer: U / R / 2, credit: 25%}]}
      - *why
