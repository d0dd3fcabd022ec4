# A small course that needs no subject code. It shows every kind of part and of given: copy what you need.
title:
  uk: Електричні кола
  en: Electric circuits
conventions:
  uk: Елементи кіл ідеальні. Для синусоїдних напруг і струмів наведено діючі значення.
  en: Circuit elements are ideal. Sinusoidal voltages and currents are r.m.s. values.
problems:
  # Numbers with follow-through marks, and values in a picture of your own.
  - id: divider
    title: {uk: Подільник напруги, en: A voltage divider}
    tags: [direct-current]
    given:
      U: {from: 5, to: 24, step: 1, unit: V}
      R1: {choose: [120, 180, 270, 390, 560, 820], unit: ohm}
      R2: {choose: [100, 150, 220, 330, 470, 680], unit: ohm}
    text:
      uk: До джерела постійної напруги послідовно приєднано два резистори.
      en: Two resistors in series are connected to a source of constant voltage.
    figure: divider.svg
    hints:
      - {uk: Через обидва резистори тече той самий струм., en: The same current flows through both resistors.}
    solution:
      uk: Опори послідовно з’єднаних резисторів додаються, а напруга ділиться пропорційно опорам.
      en: Resistances in series add, and the voltage divides in proportion to them.
    ask:
      - id: I
        prompt: {uk: Знайдіть струм $I$ у колі., en: Find the current $I$.}
        answer: U / (R1 + R2)
        unit: mA
        mistakes:
          - answer: U / R1
            feedback: {uk: Струм обмежують обидва резистори., en: Both resistors limit the current.}
      - id: U2
        prompt: {uk: Знайдіть напругу $U_2$ на резисторі $R_2$., en: Find the voltage $U_2$ across $R_2$.}
        answer: I * R2
        unit: V

  # One row of a table is drawn.
  - id: wire
    title: {uk: Опір і маса проводу, en: A wire's resistance and mass}
    tags: [direct-current]
    given:
      metal:
        rows:
          - {text: {uk: з міді, en: copper}, rho: 17.2, density: 8.96}
          - {text: {uk: з алюмінію, en: aluminium}, rho: 28.2, density: 2.7}
          - {text: {uk: зі срібла, en: silver}, rho: 15.9, density: 10.5}
        units: {rho: nohm*m, density: g/cm^3}
        symbols: {density: '\gamma'}
      l: {from: 20, to: 200, step: 5, unit: m}
      d: {from: 0.4, to: 2, step: 0.2, unit: mm}
    steps:
      S: {formula: pi * d^2 / 4, unit: mm^2, note: {uk: 'Площа перерізу:', en: 'The cross-section:'}}
    text:
      uk: >-
        {% if metal == 'silver' %}Моток ювелірного дроту{% else %}Провід{% endif %}
        {{ metal }} має довжину {{ l }} і діаметр {{ d }}. Питомий опір металу — {{ rho }},
        густина — {{ density }}.
      en: >-
        {% if metal == 'silver' %}A jeweller's coil of wire{% else %}A wire{% endif %}
        made of {{ metal }} is {{ l }} long and {{ d }} in diameter. The metal's resistivity is {{ rho }}, and its
        density {{ density }}.
    hints:
      - {uk: Почніть із площі перерізу., en: Start with the cross-section.}
    solution:
      uk: Опір пропорційний довжині й обернено пропорційний площі перерізу, а маса пропорційна об’єму.
      en: Resistance goes as the length over the cross-section, and mass as the volume.
    ask:
      - id: R
        prompt: {uk: Знайдіть опір проводу $R$., en: Find the wire's resistance $R$.}
        answer: rho * l / S
        unit: ohm
        mistakes:
          - answer: rho * l / (4 * S)
            feedback: {uk: Ви підставили діаметр замість радіуса., en: You took the diameter for the radius.}
            credit: 25%
      - id: m
        prompt: {uk: Знайдіть його масу $m$., en: Find its mass $m$.}
        answer: density * S * l
        unit: g

  # A list of values.
  - id: readings
    title: {uk: Серія вимірювань, en: A series of readings}
    tags: [measurement]
    difficulty: 2
    given:
      U: {list: 5, from: 4.2, to: 5.8, step: 0.1, unit: V}
    require:
      - stdev(U) > 0.25
    text:
      uk: 'Напругу нестабільного джерела виміряли $n = 5$ разів: {{ U }}.'
      en: 'The voltage of a fluctuating source was measured $n = 5$ times: {{ U }}.'
    hints:
      - uk: Для вибірки з $n$ вимірювань суму квадратів відхилень ділять на $n - 1$.
        en: For a sample of $n$ readings, divide the sum of squares by $n - 1$.
    solution:
      uk: Середнє знайдено з тих самих вимірювань, тому незалежних відхилень на одне менше, ніж відліків.
      en: The mean comes from the same readings, so there is one independent deviation fewer than there are readings.
    ask:
      - id: average
        prompt: {uk: 'Знайдіть середнє значення $\bar U$.', en: 'Find the mean $\bar U$.'}
        answer: mean(U)
        unit: V
        tolerance: 0.01
        symbol: '\bar U'
      - id: s
        prompt: {uk: Знайдіть виправлене вибіркове стандартне відхилення $s$., en: Find the sample standard deviation $s$.}
        answer: stdev(U)
        unit: V
        mistakes:
          - answer: stdev(U) * sqrt(4 / 5)
            feedback: {uk: 'Ділити треба на $n - 1$, а не на $n$.', en: 'Divide by $n - 1$, not by $n$.'}
            credit: 50%

  # A range that depends on an earlier value, and a number offered as a choice.
  - id: parallel
    title: {uk: Паралельні резистори, en: Resistors in parallel}
    tags: [direct-current]
    given:
      R1: {from: 10, to: 90, step: 5, unit: ohm}
      R2: {from: R1 + 10, to: 200, step: 5, unit: ohm}
    text:
      uk: Резистори $R_1$ = {{ R1 }} і $R_2$ = {{ R2 }} з’єднано паралельно.
      en: Resistors of $R_1$ = {{ R1 }} and $R_2$ = {{ R2 }} are connected in parallel.
    hints:
      - {uk: У паралельному з’єднанні додаються провідності., en: 'In parallel, conductances add.'}
    solution:
      uk: Провідності додаються, тому загальний опір менший за найменший із двох.
      en: Conductances add, so the total resistance is below the smaller of the two.
    ask:
      - id: R
        prompt: {uk: 'Який їхній загальний опір $R$?', en: 'What is their total resistance $R$?'}
        answer: R1 * R2 / (R1 + R2)
        unit: ohm
        choices: 4
        mistakes:
          - answer: R1 + R2
            feedback: {uk: Це опір послідовного з’єднання., en: That is their resistance in series.}

  # A complex number, a phase, and a choice that follows from an earlier answer.
  - id: series-rlc
    title: {uk: Послідовне коло RLC, en: A series RLC circuit}
    tags: [alternating-current]
    difficulty: 2
    given:
      R: {from: 20, to: 120, step: 10, unit: ohm}
      L: {from: 5, to: 40, step: 1, unit: mH}
      C: {choose: [1, 1.5, 2.2, 3.3], unit: uF}
      f: {from: 400, to: 1600, step: 100, unit: Hz}
    steps:
      omega: {formula: 2 * pi * f, unit: rad/s}
      X_L: {formula: omega * L, unit: ohm}
      X_C: {formula: 1 / (omega * C), unit: ohm}
    require:
      - abs(X_L - X_C) > 0.2 * max(X_L, X_C, R)
    text:
      uk: Резистор {{ R }}, котушку {{ L }} і конденсатор {{ C }} з’єднано послідовно. Частота — {{ f }}.
      en: A resistor of {{ R }}, a coil of {{ L }} and a capacitor of {{ C }} are in series. The frequency is {{ f }}.
    hints:
      - {uk: Реактивні опори котушки й конденсатора мають протилежні знаки., en: A coil's and a capacitor's reactances have opposite signs.}
    solution:
      uk: Струм дорівнює напрузі, поділеній на комплексний опір, тому його фаза протилежна аргументу опору.
      en: The current is the voltage over the impedance, so its phase is minus the impedance's argument.
    ask:
      - id: Z
        type: complex
        prompt: {uk: Знайдіть комплексний опір кола $Z$., en: Find the circuit's impedance $Z$.}
        answer: R + j * (X_L - X_C)
        unit: ohm
        points: 2
        mistakes:
          - answer: R + j * (X_L + X_C)
            feedback: {uk: Реактивний опір конденсатора від’ємний., en: A capacitor's reactance is negative.}
      - id: phi
        prompt:
          uk: Знайдіть фазу струму $\varphi$, якщо фаза напруги дорівнює нулю.
          en: Find the phase $\varphi$ of the current, if that of the voltage is zero.
        answer: -atan(im(Z) / re(Z))
        unit: deg
        tolerance: 1
        modulo: 360
        symbol: '\varphi'
      - id: nature
        prompt: {uk: 'Який характер має коло?', en: 'Which describes the circuit?'}
        answer: inductive if im(Z) > 0 else capacitive
        options:
          inductive: {uk: Індуктивний, en: Inductive}
          capacitive: {uk: Ємнісний, en: Capacitive}
          resistive: {uk: Суто активний, en: Purely resistive}

  # Several options are right.
  - id: at-resonance
    title: {uk: Резонанс напруг, en: Series resonance}
    tags: [alternating-current]
    text:
      uk: Послідовне коло RLC живлять напругою сталої амплітуди на резонансній частоті.
      en: A series RLC circuit is driven at its resonant frequency by a voltage of fixed amplitude.
    hints:
      - {uk: У резонансі реактивні опори компенсують один одного., en: At resonance the reactances cancel.}
    solution:
      uk: >-
        Напруги на котушці й конденсаторі однакові, але протифазні. Кожна з них може перевищувати напругу джерела,
        а опір кола суто активний і найменший.
      en: >-
        The voltages across the coil and the capacitor are equal but opposite in phase. Each may exceed the source's,
        while the impedance is purely resistive and at its smallest.
    ask:
      - id: facts
        prompt: {uk: 'Які твердження правильні?', en: 'Which statements are true?'}
        answer: [largest, phase]
        options:
          largest: {uk: 'Струм більший, ніж на інших частотах', en: The current is larger than at other frequencies}
          phase: {uk: Струм збігається за фазою з напругою джерела, en: The current is in phase with the source}
          zero: {uk: Напруга на котушці дорівнює нулю, en: The voltage across the coil is zero}
          open: {uk: 'Опір кола більший, ніж на інших частотах', en: The impedance is larger than at other frequencies}

  # Whole numbers, marked exactly.
  - id: converter
    title: {uk: Аналого-цифровий перетворювач, en: An analogue-to-digital converter}
    tags: [measurement]
    given:
      n: {from: 8, to: 16}
      U0: {choose: [2.5, 3.3, 5], unit: V}
      U: {from: 0.3, to: 2.3, step: 0.01, unit: V}
    require:
      - 0.15 < mod(2^n * U / U0, 1) < 0.85
    text:
      uk: >-
        Аналого-цифровий перетворювач розрядністю $n$ = {{ n }} ділить діапазон від нуля до $U_0$ = {{ U0 }} на
        однакові кроки, по одному на кожен код. Код дорівнює кількості цілих кроків, які вміщує вхідна напруга.
      en: >-
        A converter of $n$ = {{ n }} bits divides the range from zero to $U_0$ = {{ U0 }} into equal steps, one for
        each code. The code is the number of whole steps in the input voltage.
    hints:
      - {uk: Кожен розряд подвоює кількість кодів., en: Each bit doubles the number of codes.}
    solution:
      uk: Кроків стільки само, скільки кодів. Неповний крок відкидаємо.
      en: There are as many steps as codes. A part of a step is dropped.
    ask:
      - id: N
        type: integer
        prompt: {uk: 'Скільки різних кодів $N$ він має?', en: 'How many different codes $N$ does it have?'}
        answer: 2^n
        mistakes:
          - answer: 2^n - 1
            feedback: {uk: Це найбільший код; нуль теж є кодом., en: That is the largest code; zero is a code too.}
            credit: 50%
      - id: K
        type: integer
        prompt: {uk: 'Який код $K$ відповідає напрузі $U$ = {{ U }}?', en: 'What is the code $K$ for $U$ = {{ U }}?'}
        answer: floor(N * U / U0)

  # A word.
  - id: name-the-unit
    title: {uk: Одиниці вимірювання, en: Units}
    tags: [measurement]
    given:
      quantity:
        rows:
          - {text: {uk: ємність, en: capacitance}, name: {uk: фарад, en: farad}}
          - {text: {uk: індуктивність, en: inductance}, name: {uk: генрі, en: henry}}
          - {text: {uk: провідність, en: conductance}, name: {uk: сименс, en: siemens}}
          - {text: {uk: електричний заряд, en: electric charge}, name: {uk: кулон, en: coulomb}}
          - {text: {uk: магнітний потік, en: magnetic flux}, name: {uk: вебер, en: weber}}
    text:
      uk: Багато одиниць SI названо на честь учених.
      en: Many SI units are named after scientists.
    hints:
      - {uk: Згадайте позначення цієї одиниці., en: Recall the unit's symbol.}
    solution:
      uk: Одиниця, у якій вимірюють {{ quantity }}, — {{ name }}.
      en: The unit of {{ quantity }} is the {{ name }}.
    ask:
      - id: unit
        type: text
        prompt:
          uk: Запишіть повну назву одиниці, у якій вимірюють {{ quantity }}.
          en: Write the full name of the unit of {{ quantity }}.
        answer: '{{ name }}'

  # A plot, and a value that is read from it.
  - id: charging
    title: {uk: Заряджання конденсатора, en: Charging a capacitor}
    tags: [transients]
    difficulty: 2
    given:
      U: {choose: [4, 5, 8, 10], unit: V}
      tau: {from: 1, to: 2.5, step: 0.1, unit: ms}
      R: {choose: [1, 2, 4, 5], unit: kohm}
    text:
      uk: Конденсатор заряджають від джерела {{ U }} через резистор {{ R }}. На графіку показано напругу на конденсаторі.
      en: A capacitor is charged from a source of {{ U }} through {{ R }}. The graph shows the capacitor's voltage.
    figure: plot(U * (1 - exp(-t / tau)), t, 0, 0.005, 't, ms', 'u, V')
    hints:
      - {uk: За одну сталу часу напруга досягає 63 % кінцевої., en: In one time constant the voltage reaches 63 % of its final value.}
    solution:
      uk: Напруга досягає 63 % від {{ U }} у момент $\tau$ = {{ tau }}. Стала часу дорівнює добутку $RC$.
      en: The voltage reaches 63 % of {{ U }} at $\tau$ = {{ tau }}. The time constant is the product $RC$.
    ask:
      - id: C
        prompt: {uk: Визначте ємність конденсатора $C$., en: Find the capacitance $C$.}
        answer: tau / R
        unit: uF
        tolerance: 10%
        mistakes:
          - answer: tau * ln(2) / R
            feedback: {uk: 'Це час досягнення половини напруги, а не 63 %.', en: 'That is the time to half the voltage, not to 63 %.'}

  # A formula as the answer, from an integral.
  - id: discharge
    title: {uk: Теплота під час розряджання, en: The heat of a discharge}
    tags: [transients]
    difficulty: 3
    text:
      uk: >-
        Конденсатор ємністю $C$, заряджений до напруги $U$, розряджається через резистор $R$. Напруга на конденсаторі
        спадає як $u = U e^{-t/(RC)}$.
      en: >-
        A capacitor $C$, charged to a voltage $U$, discharges through a resistor $R$. Its voltage falls as
        $u = U e^{-t/(RC)}$.
    hints:
      - {uk: Проінтегруйте потужність $u^2/R$ за часом., en: Integrate the power $u^2/R$ over time.}
    solution:
      uk: |
        Теплота є інтегралом потужності $u^2/R = U^2 e^{-2t/(RC)}/R$. Інтегруючи експоненту, ділимо її на коефіцієнт
        при $t$:
        $$W = \frac{U^2}{R} \left[-\frac{RC}{2} e^{-2t/(RC)}\right]_0^T = \frac{CU^2}{2} \left(1 - e^{-2T/(RC)}\right).$$
        За дуже довгий час виділиться вся енергія конденсатора, $CU^2/2$.
      en: |
        The heat is the integral of the power $u^2/R = U^2 e^{-2t/(RC)}/R$. Integrating the exponential divides it
        by the coefficient of $t$:
        $$W = \frac{U^2}{R} \left[-\frac{RC}{2} e^{-2t/(RC)}\right]_0^T = \frac{CU^2}{2} \left(1 - e^{-2T/(RC)}\right).$$
        Over a very long time the heat tends to all of the stored energy, $CU^2/2$.
    ask:
      - id: W
        type: expression
        prompt:
          uk: Виведіть формулу для кількості теплоти $W$, що виділиться в резисторі за час $T$ від початку розряджання.
          en: Derive the heat $W$ that the resistor gives off in a time $T$ from the start.
        variables:
          U: {from: 2, to: 9, unit: V}
          R: {from: 1, to: 3, unit: ohm}
          C: {from: 1, to: 3, unit: F}
          T: {from: 0.5, to: 3, unit: s}
        answer: integrate(U^2 * exp(-2 * t / (R * C)) / R, t, 0, T)
        points: 2
        mistakes:
          - answer: C * U^2 / 2
            feedback: {uk: Це теплота за нескінченний час., en: That is the heat over an endless time.}
          - answer: C * U^2 * (1 - exp(-T / (R * C))) / 2
            feedback: {uk: Квадрат експоненти спадає вдвічі швидше., en: The square of the exponential falls twice as fast.}
            credit: 50%

  # A maximum.
  - id: best-load
    title: {uk: Найбільша потужність у навантаженні, en: The most power in a load}
    tags: [direct-current]
    difficulty: 2
    given:
      E: {from: 6, to: 24, step: 1, unit: V}
      r: {from: 2, to: 15, step: 0.5, unit: ohm}
    text:
      uk: До джерела з ЕРС $E$ = {{ E }} і внутрішнім опором $r$ = {{ r }} приєднано змінний резистор $R$.
      en: A variable resistor $R$ is connected to a source of e.m.f. $E$ = {{ E }} and internal resistance $r$ = {{ r }}.
    hints:
      - {uk: Запишіть потужність як функцію $R$ і знайдіть нуль її похідної., en: 'Write the power as a function of $R$, and find where its slope is zero.'}
    solution:
      uk: Потужність у резисторі дорівнює $E^2 R/(R + r)^2$. Її похідна за $R$ дорівнює нулю при $R = r$.
      en: The power in the resistor is $E^2 R/(R + r)^2$. Its derivative by $R$ vanishes at $R = r$.
    solution_figure: plot(E^2 * R / (R + r)^2, R, 0, 5 * r, 'R, ohm', 'P, W')
    ask:
      - id: P
        prompt: {uk: 'Яка найбільша потужність $P$ може виділятися в цьому резисторі?', en: 'What is the maximum power $P$ that the resistor can dissipate?'}
        answer: maximum(E^2 * R / (R + r)^2, R, 0, 5 * r)
        unit: W
        mistakes:
          - answer: E^2 / (2 * r)
            feedback: {uk: Половина цієї потужності виділяється в самому джерелі., en: Half of that power is spent in the source itself.}
            credit: 25%

  # An answer in the student's own words, marked by a person.
  - id: why-high-voltage
    title: {uk: Навіщо висока напруга, en: Why a high voltage}
    tags: [alternating-current]
    given:
      n: {from: 3, to: 30}
    text:
      uk: Напругу лінії електропередавання підвищили від $U$ до $nU$, де $n$ = {{ n }}. Проводи й передана потужність ті самі.
      en: A power line's voltage is raised from $U$ to $nU$, where $n$ = {{ n }}. Its wires and the power carried stay the same.
    hints:
      - {uk: 'Як зміниться струм?', en: 'What happens to the current?'}
    solution:
      uk: Струм обернено пропорційний напрузі, а втрати в проводах пропорційні квадрату струму.
      en: The current goes as one over the voltage, and the loss in the wires as the square of the current.
    ask:
      - id: k
        type: integer
        prompt: {uk: 'Знайдіть відношення $k$ колишніх втрат у проводах до нових.', en: 'By what factor $k$ does the loss in the wires fall?'}
        answer: n^2
        mistakes:
          - answer: n
            feedback: {uk: У стільки разів зменшується струм., en: That is how much the current falls.}
      - id: why
        type: open
        prompt:
          uk: Поясніть, чому напругу не підвищують необмежено. Назвіть дві причини.
          en: Explain why the voltage is not raised without limit. Give two reasons.
        answer:
          uk: >-
            Зростають вимоги до ізоляції, а з ними розміри й вартість опор і трансформаторів. Крім того, сильне поле
            йонізує повітря біля проводів, і з’являються втрати на коронний розряд.
          en: >-
            Insulation gets harder, so towers and transformers grow in size and cost. A strong field also ionises the
            air around the wires, which adds corona loss.
        space: 4 cm
        points: 2
        rubric:
          - {text: {uk: Ізоляція або вартість обладнання, en: Insulation or the cost of equipment}, points: 1}
          - {text: {uk: Коронний розряд або інша фізична межа, en: Corona or another physical limit}, points: 1}

  # Matching: a choice for each text, from one list. A problem's only part needs no prompt.
  - id: quantities-and-units
    title: {uk: Величини та їхні одиниці, en: Quantities and their units}
    tags: [supplement, units]
    text: {uk: Доберіть до кожної величини її одиницю., en: Match each quantity with its unit.}
    hints:
      - {uk: Реактивний опір — це теж відношення напруги до струму., en: A reactance is a voltage over a current too.}
    solution:
      uk: Реактивний опір вимірюють в омах, провідність — у сименсах, а ємність — у фарадах.
      en: A reactance is measured in ohms, a conductance in siemens, and a capacitance in farads.
    ask:
      - id: unit
        type: matching
        pairs:
          - {text: {uk: Реактивний опір, en: Reactance}, match: {uk: ом, en: ohm}}
          - {text: {uk: Провідність, en: Conductance}, match: {uk: сименс, en: siemens}}
          - {text: {uk: Ємність, en: Capacitance}, match: {uk: фарад, en: farad}}
        others: [{uk: генрі, en: henry}, {uk: кулон, en: coulomb}]
        points: 3

  # A system of linear equations.
  - id: mesh-currents
    title: {uk: Метод контурних струмів, en: Mesh currents}
    tags: [supplement, direct-current]
    difficulty: 2
    given:
      E1: {from: 12, to: 30, step: 1, unit: V}
      E2: {from: 3, to: 10, step: 1, unit: V}
      R1: {choose: [10, 12, 15, 18, 22], unit: ohm}
      R2: {choose: [27, 33, 39, 47], unit: ohm}
      R3: {choose: [56, 68, 82, 100], unit: ohm}
    steps:
      I:
        formula: linsolve([R1 * I1 + R3 * (I1 - I2) == E1, R2 * I2 + R3 * (I2 - I1) == -E2], [I1, I2])
        unit: A
    require:
      - I[2] > 0.03
    text:
      uk: >-
        У колі $E_1$ = {{ E1 }}, $E_2$ = {{ E2 }}, $R_1$ = {{ R1 }}, $R_2$ = {{ R2 }}, $R_3$ = {{ R3 }}. Обидва контурні
        струми, $I_1$ та $I_2$, напрямлені за годинниковою стрілкою.
      en: >-
        In the circuit, $E_1$ = {{ E1 }}, $E_2$ = {{ E2 }}, $R_1$ = {{ R1 }}, $R_2$ = {{ R2 }} and $R_3$ = {{ R3 }}. Both
        mesh currents, $I_1$ and $I_2$, are taken clockwise.
    figure: meshes.svg
    hints:
      - {uk: Через $R_3$ тече різниця контурних струмів., en: The current in $R_3$ is the difference of the mesh currents.}
    solution:
      uk: Для кожного контуру записуємо другий закон Кірхгофа. Джерело $E_2$ діє проти струму $I_2$.
      en: Kirchhoff's voltage law gives an equation for each mesh. The source $E_2$ opposes the current $I_2$.
    ask:
      - id: I1
        prompt: {uk: Знайдіть контурний струм $I_1$., en: Find the mesh current $I_1$.}
        answer: I[1]
        unit: mA
        mistakes:
          - answer: E1 / (R1 + R3)
            feedback: {uk: Через $R_3$ тече й струм другого контуру., en: The second mesh current flows in $R_3$ too.}
      - id: I2
        prompt: {uk: Знайдіть контурний струм $I_2$., en: Find the mesh current $I_2$.}
        answer: I[2]
        unit: mA
      - id: U3
        prompt: {uk: Знайдіть напругу $U_3$ на резисторі $R_3$., en: Find the voltage $U_3$ across $R_3$.}
        answer: R3 * (I1 - I2)
        unit: V
        mistakes:
          - answer: R3 * (I1 + I2)
            feedback: {uk: У $R_3$ контурні струми напрямлені назустріч., en: In $R_3$ the mesh currents are opposed.}

  # A plot with a logarithmic axis, and a level, which needs an absolute tolerance.
  - id: bode-plot
    title: {uk: Діаграма Боде, en: A Bode plot}
    tags: [supplement, alternating-current]
    difficulty: 2
    given:
      K0: {from: 20, to: 40, step: 10, unit: dB, symbol: K_0}
      f0: {choose: [0.2, 0.3, 0.4, 0.5, 2, 3, 4, 5], unit: kHz, symbol: f_0}
      f: {from: 200, to: 900, step: 50, unit: kHz}
    require:
      - abs(K) > 2
    text:
      uk: >-
        На рисунку наведено амплітудно-частотну характеристику підсилювача з одним полюсом. На низьких частотах його
        підсилення становить $K_0$ = {{ K0 }}.
      en: The figure shows the gain of an amplifier with one pole. At low frequencies it is $K_0$ = {{ K0 }}.
    figure: plot(K0 - 10 * log10(1 + (x / f0)^2), x, 10, 3e4, 'f, Hz', 'K, dB', xscale='log')
    solution_figure: plot(K0 - 10 * log10(1 + (x / f0)^2), x, 10, 3e4, 'f, Hz', 'K, dB', xscale='log', mark=f0)
    hints:
      - {uk: На частоті зрізу підсилення менше на 3 дБ., en: At the corner frequency the gain is 3 dB lower.}
    solution:
      uk: >-
        На частоті зрізу характеристика лежить на 3 дБ нижче за $K_0$. Далі вона спадає на 20 дБ за декаду.
      en: At the corner frequency the curve is 3 dB below $K_0$. Beyond it, the gain falls by 20 dB in a decade.
    ask:
      - id: fc
        prompt: {uk: Визначте за графіком частоту зрізу $f_0$., en: Read the corner frequency $f_0$ from the graph.}
        answer: f0
        unit: kHz
        tolerance: 20%
      - id: K
        prompt: {uk: 'Знайдіть підсилення $K$ на частоті $f$ = {{ f }}.', en: 'Find the gain $K$ at $f$ = {{ f }}.'}
        answer: K0 - 10 * log10(1 + (f / fc)^2)
        unit: dB
        tolerance: 0.5
        mistakes:
          - answer: K0 - 10 * log10(f / fc)
            feedback: {uk: 'Підсилення спадає на 20 дБ за декаду, а не на 10.', en: 'The gain falls by 20 dB in a decade, not by 10.'}

  # A quantile of a distribution.
  - id: confidence-interval
    title: {uk: Довірчий інтервал, en: A confidence interval}
    tags: [supplement, measurement]
    difficulty: 2
    given:
      R: {list: 5, from: 97.5, to: 102.5, step: 0.1, unit: ohm}
      P: {choose: [90, 95, 99], unit: '%'}
    require:
      - stdev(R) > 0.5
    text:
      uk: >-
        Опір $R$ п’яти резисторів з однієї партії становить {{ R }}. Вважайте, що він розподілений нормально.
        Квантилі розподілу Стьюдента для чотирьох ступенів вільності: $t_{0{,}95} = 2{,}132$, $t_{0{,}975} = 2{,}776$,
        $t_{0{,}995} = 4{,}604$.
      en: >-
        Five resistors of one batch have the resistances $R$ = {{ R }}. Take them to be normally distributed. With four
        degrees of freedom, $t_{0.95} = 2.132$, $t_{0.975} = 2.776$ and $t_{0.995} = 4.604$ in Student's distribution.
    hints:
      - {uk: Поза інтервалом залишаються два однакові хвости розподілу., en: Two equal tails lie outside the interval.}
    solution:
      uk: Дисперсія партії невідома, тому середнє оцінюємо за розподілом Стьюдента. Інтервал двобічний.
      en: The variance of the batch is unknown, so the mean follows Student's distribution. The interval has two sides.
    ask:
      - id: s
        prompt:
          uk: Знайдіть виправлене вибіркове середнє квадратичне відхилення $s$.
          en: Find the sample standard deviation $s$.
        answer: stdev(R)
        unit: ohm
        mistakes:
          - answer: stdev(R) * sqrt(4 / 5)
            feedback: {uk: Суму квадратів ділять на $n - 1$., en: The sum of squares is divided by $n - 1$.}
      - id: delta
        prompt:
          uk: Знайдіть півширину $\delta$ довірчого інтервалу для середнього опору за довірчої ймовірності $P$ = {{ P }}.
          en: Find the half-width $\delta$ of the confidence interval for the mean, at the level $P$ = {{ P }}.
        answer: t_quantile((1 + P) / 2, len(R) - 1) * s / sqrt(len(R))
        unit: ohm
        mistakes:
          - answer: normal_quantile((1 + P) / 2) * s / sqrt(len(R))
            feedback: {uk: Нормальний розподіл годиться лише для великої вибірки., en: The normal distribution suits only a large sample.}
            credit: 25%

  # A level in dBm as a power, and the error function.
  - id: bit-error-rate
    title: {uk: Імовірність бітової помилки, en: A bit error rate}
    tags: [supplement, communications]
    difficulty: 3
    given:
      L: {from: -112, to: -95, step: 1, unit: dBm}
      Rb: {choose: [1, 2, 4, 5, 8], unit: MHz, symbol: R_b}
      N0: {choose: [4e-21, 5e-21, 6e-21, 8e-21], unit: W/Hz, symbol: N_0}
    require:
      - 2 < gamma < 8
    text:
      uk: >-
        На вхід приймача надходить сигнал із двійковою фазовою маніпуляцією. Його рівень $L$ = {{ L }}, частота
        надходження бітів $R_b$ = {{ Rb }}. Однобічна спектральна густина білого шуму $N_0$ = {{ N0 }}.
      en: >-
        A receiver gets a signal with binary phase-shift keying at the level $L$ = {{ L }}. Bits arrive at the rate
        $R_b$ = {{ Rb }}. The white noise has the one-sided density $N_0$ = {{ N0 }}.
    hints:
      - {uk: 'Енергія біта дорівнює потужності, помноженій на його тривалість.', en: The energy of a bit is the power times its duration.}
    solution:
      uk: Рівень переводимо в потужність $P$. Енергія одного біта $E_b = P/R_b$.
      en: The level is turned into a power $P$. The energy of one bit is $E_b = P/R_b$.
    ask:
      - id: gamma
        steps:
          P: {formula: "quantity(L, 'dBm')", unit: W}
        prompt: {uk: 'Знайдіть відношення $\gamma = E_b/N_0$ (у разах).', en: 'Find the ratio $\gamma = E_b/N_0$, not in decibels.'}
        answer: P / (Rb * N0)
        mistakes:
          - answer: 1000 * P / (Rb * N0)
            feedback: {uk: Рівень у дБм відлічують від одного мілівата., en: A level in dBm is counted from one milliwatt.}
      - id: p
        prompt:
          uk: Знайдіть імовірність помилки $p = \operatorname{erfc}(\sqrt{\gamma})/2$. Можна взяти $\operatorname{erfc} x \approx 2e^{-x^2}/(\sqrt{\pi}\,(x + \sqrt{x^2 + 2}))$.
          en: Find the bit error rate $p = \operatorname{erfc}(\sqrt{\gamma})/2$. You may take $\operatorname{erfc} x \approx 2e^{-x^2}/(\sqrt{\pi}\,(x + \sqrt{x^2 + 2}))$.
        answer: erfc(sqrt(gamma)) / 2
        tolerance: 10%
