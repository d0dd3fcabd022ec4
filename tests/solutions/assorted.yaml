# A problem for each way in which a line of a solution can be built.
problems:
  - id: radius
    given: {d: {from: 0.011, to: 0.09, step: 0.001, unit: m}}
    text: '$d$ = {{ d }}'
    ask: [{id: a, prompt: Find $a$., answer: d / 2, unit: mm}]
  - id: braking
    given:
      v: {from: 41, to: 130, unit: km/h}
      t: {from: 1.5, to: 9, step: 0.5, unit: min}
      m: {from: 0.8, to: 2.4, unit: t}
    steps:
      g: {value: 9.80665, unit: m/s^2}
      s: {formula: v * t, unit: km}
    text: '{{ v }}, {{ t }}, {{ m }}'
    ask:
      - {id: E, prompt: Energy., answer: m * v^2 / 2 + 0.01 * m * g * s, unit: kWh}
      - {id: u, prompt: Speed., answer: sqrt(E / m), unit: km/h}
  - id: tower
    given: {I: {from: 1, to: 9, unit: A}, d: {from: 2, to: 9, unit: cm}, r: {from: 1.1, to: 3, unit: m}}
    text: '{{ I }}, {{ d }}, {{ r }}'
    ask: [{id: H, prompt: Find $H$., answer: I * d / 2 / pi / r / r, unit: mA/m}]
  - id: arc
    given: {theta: {from: 11, to: 80, unit: deg}, r: {from: 11, to: 90, unit: cm}}
    text: '{{ theta }}, {{ r }}'
    ask:
      - {id: s, prompt: Arc., answer: r * theta - r * sin(theta), unit: mm}
      - {id: phi, prompt: Rest., answer: pi / 2 - theta, unit: deg}
      - {id: psi, prompt: Angle., answer: 'atan2(s, r)', unit: deg}
  - id: rounding
    given: {P: {from: 110, to: 990, step: 7, unit: W}, h: {from: 2, to: 40, unit: mm}}
    steps:
      n: {formula: P / 37, round: 1}
      d: {formula: 0.002 if h > 0.02 else h / 10, unit: mm, note: The wall depends on the height.}
    text: '{{ P }}, {{ h }}'
    ask:
      - {id: w, prompt: Width., answer: n * d + floor(P / 100) * h + cbrt(-h^3), unit: cm}
      - {id: kind, prompt: Kind., answer: a if h < 0.01 else b if w <= 0.2 else z, options: [a, b, z]}
      - {id: even, prompt: 'Even?', answer: 'mod(n, 2) == 0', options: ['yes', 'no']}
  - id: wire
    given:
      metal:
        rows: [{text: copper, rho: 17.2}, {text: aluminium, rho: 28}]
        units: {rho: nohm*m}
      l: {from: 10, to: 90, unit: m}
      mu0: {value: 4 * pi * 1e-7, unit: H/m}
    text: '{{ metal }}, {{ l }}'
    ask: [{id: R, prompt: Find $R$., answer: rho * l / 1e-6 + j * 314 * mu0 * l, type: complex, unit: mohm}]
  - id: readings
    given: {U: {list: 6, from: 4.5, to: 5.5, step: 0.01, unit: V}, k: {from: 1, to: 6}}
    steps: {d: {formula: U - 5, unit: mV}}
    text: '{{ U }}, {{ k }}'
    ask:
      - {id: m, prompt: Mean., answer: mean(U), unit: V}
      - {id: s, prompt: Error., answer: stdev(U) / sqrt(len(U)), unit: mV}
      - {id: w, prompt: Range., answer: 'max(U) - min(U) + U[k] + sum(d^2)', unit: V}
  - id: height
    given: {k: {from: 1, to: 3, step: 0.1, unit: rad/m}, l: {from: 11, to: 40, unit: cm}}
    text: '{{ k }}, {{ l }}'
    ask:
      - {id: h, prompt: Height., answer: '2 * integrate(cos(k * z), z, 0, l)', unit: cm}
      - {id: q, prompt: Slope., answer: 'diff(sin(k * l), l)'}
      - {id: p, prompt: Rate., answer: 'diff(x^3 * k, x, l) + limit(sin(k * x) / x, x, 0)'}
      - {id: r, prompt: Root., answer: 'solve(x^2 == h * l, x, 0, 1)', unit: cm}
      - {id: b, prompt: Best., answer: '2 * argmax(x * exp(-k * x), x, 0, 10)', unit: m}
      - {id: top, prompt: Top., answer: 'maximum(x * exp(-k * x), x, 0, 10)', unit: m}
      - {id: n, prompt: Numerical., answer: 'integrate(min(sin(k * z), h), z, 0, l)'}
      - {id: w, prompt: Numerical., answer: 'solve(max(x, 0) == cos(k * x), x, 0, 1)'}
      - {id: u, prompt: Pieces., answer: 'integrate(z if z < l else l, z, 0, 1)'}
  - id: line
    given: {l: {from: 0.31, to: 0.44, unit: m}, lam: {value: 1.1, unit: m}, a: {from: 1, to: 4, unit: mm}}
    text: '{{ l }}, {{ lam }}, {{ a }}'
    ask: [{id: Z, prompt: Find $Z$., answer: 'input_impedance(l, lam, a)', type: complex, unit: ohm}]
