# With kinds.yaml it has every kind of part. These problems have drawn values.
problems:
  - id: power
    title: Power
    given: {U: {from: 1.5, to: 24, step: 0.5, unit: V}, R: {from: 1.1, to: 9.7, step: 0.1, unit: kohm}}
    text: '{{ U }} lie across {{ R }}, and $t<RC$ while $a>0$.'
    ask:
      - {id: I, prompt: Find the current., answer: U / R, unit: mA}
      - {id: P, prompt: Find the power., answer: I * U, unit: mW}
      - {id: E, prompt: Choose the energy of one second., answer: P * 1, unit: mW, choices: 4}
  - id: impedance
    given: {R: {from: 11, to: 99, unit: ohm}, X: {from: 11.5, to: 99.5, unit: ohm}}
    text: '{{ R }} are in series with a capacitor of {{ X }}.'
    ask: [{id: Z, type: complex, prompt: Find the impedance., answer: R - j * X, unit: ohm}]
  - id: gas
    text: It is a poison.
    ask: [{id: name, type: text, prompt: Write its formula., answer: CO, case_sensitive: true}]
  - id: store
    text: Think of the **parts** of a *circuit* of <b> kind.
    ask:
      - id: which
        prompt: Which store energy?
        options: {L: a coil; a choke, C: 'a capacitor, if $u<U$', R: 'a resistor, if $i>0$', D: '**a diode**'}
        answer: [L, C]
  - id: units
    text: Each quantity has its unit.
    ask:
      - id: unit
        type: matching
        prompt: Match them.
        pairs: [{text: Current, match: ampere}, {text: Voltage, match: volt}]
        others: [ohm]
