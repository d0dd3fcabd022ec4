# One problem for each key that formulas.tsv and words.tsv name. The values are fixed, so the tables can state them.
problems:
  - id: height
    text: A dipole.
    ask:
      - id: h
        type: expression
        prompt: Its effective height?
        variables: {lam: {from: 1, to: 3}, k: {from: 1, to: 3}, l: {from: 0.1, to: 0.9}}
        answer: 2 * lam / pi * sin(k * l / 2)^2
        mistakes:
          - {answer: lam / pi * tan(k * l / 2), feedback: That is for the feed., credit: 50%}
          - {answer: lam / pi * sin(k * l / 2)^2, feedback: There are two arms.}
  - id: feed
    text: A dipole.
    ask:
      - id: h
        type: expression
        prompt: Its effective height?
        variables: {k: {from: 1, to: 3}, l: {from: 0.1, to: 0.4}}
        answer: integrate(2 * sin(k * (l - z)), z, 0, l) / sin(k * l)
  - id: tank
    text: A tuned circuit.
    ask:
      - id: f
        type: expression
        prompt: Its frequency?
        variables: {L: {from: 1, to: 9, unit: mH}, C: {from: 1, to: 9, unit: nF}}
        answer: 1 / (2 * pi * sqrt(L * C))
  - id: decay
    given: {U: {value: 12, unit: V}}
    text: A capacitor at {{ U }}.
    ask:
      - id: u
        type: expression
        prompt: Its voltage?
        variables: {t: {from: 0.1, to: 3}, tau: {from: 0.5, to: 2}}
        answer: U * exp(-t / tau)
  - id: parallel
    text: Two resistors.
    ask:
      - id: R
        type: expression
        prompt: In parallel?
        variables: {R1: {from: 1, to: 9}, R2: {from: 1, to: 9}}
        answer: R1 * R2 / (R1 + R2)
  - id: fall
    steps: {g: {value: 9.81, unit: m/s^2}}
    text: A stone.
    ask:
      - {id: v, type: expression, prompt: Its speed?, variables: {h: {from: 1, to: 20}}, answer: sqrt(2 * g * h)}
  - id: impedance
    text: A coil.
    ask:
      - id: Z
        type: expression
        prompt: Its impedance?
        variables: {R: {from: 1, to: 5}, omega: {from: 1, to: 5}, L: {from: 1, to: 5}}
        answer: R + j * omega * L
  - id: slope
    given: {n: 3}
    text: The power {{ n }}.
    ask:
      - {id: y, type: expression, prompt: Its slope?, variables: {x: {from: -2, to: 2}}, answer: 'diff(x^n / 6, x)'}
  - id: pattern
    text: A half-wave dipole.
    ask:
      - id: F
        type: expression
        prompt: Its pattern?
        variables: {theta: {from: 10, to: 170, unit: deg}}
        answer: cos(pi / 2 * cos(theta)) / sin(theta)
  - id: level
    text: Two powers.
    ask:
      - id: G
        type: expression
        prompt: In decibels?
        variables: {P: {from: 2, to: 90}, P_in: {from: 0.1, to: 1, symbol: 'P_\text{вх}'}}
        answer: 10 * log10(P / P_in)
  - id: signs
    text: A series.
    ask:
      - {id: a, type: expression, prompt: Its term?, variables: {n: {from: 1, to: 8, step: 1}}, answer: (-1)^n / factorial(n)}
  - id: log
    text: A curve.
    ask:
      - {id: y, type: expression, prompt: Its area?, variables: {x: {from: -3, to: 3}}, answer: ln(abs(x))}
  - id: special
    text: An integral.
    ask:
      - {id: y, type: expression, prompt: Its value?, variables: {x: {from: 1, to: 20}}, answer: Si(x) + Ci(2 * x)}
  - id: term
    text: A standing wave.
    ask:
      - id: name
        type: text
        prompt: Its maximum?
        answer: {uk: [пучність, пучність струму], en: [antinode, current loop]}
        mistakes: [{answer: {uk: вузол, en: node}, feedback: That is its zero., credit: 25%}]
  - id: code
    text: A language.
    ask: [{id: name, type: text, prompt: Which?, answer: [C++, a*b*c]}]
  - id: states
    given: {a: 10}
    text: '{{ a }} bits.'
    ask: [{id: N, type: integer, prompt: States?, answer: 2^a, mistakes: [{answer: 2 * a, feedback: A power.}]}]
  - id: huge
    given: {a: 64}
    text: '{{ a }} bits.'
    ask: [{id: N, type: integer, prompt: The greatest?, answer: 2^a - 1}]
  - id: remainder
    given: {a: 100}
    text: The power {{ a }}.
    ask: [{id: r, type: integer, prompt: Modulo 7?, answer: 2^a, modulo: 7}]
  - id: phase
    given: {phi: {value: -40, unit: deg}}
    text: A lag of {{ phi }}.
    ask:
      - {id: p, prompt: The phase?, answer: phi, unit: deg, tolerance: 1, modulo: 360, mistakes: [{answer: phi + pi}]}
  - id: turn
    given: {phi: {value: 1, unit: rad}}
    text: A lead of {{ phi }}.
    ask: [{id: p, prompt: The phase?, answer: phi, unit: rad, modulo: 2 * pi}]
  - id: why
    given: {a: 3}
    text: '{{ a }} lamps.'
    ask:
      - id: why
        type: open
        prompt: Explain.
        answer: All {{ a }} share one *current*.
        space: 6 cm
        rubric: [{text: Names the current, points: 2}, {text: Says why}]
