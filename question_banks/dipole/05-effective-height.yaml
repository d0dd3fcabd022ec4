title:
  uk: Діюча висота
  en: Effective height
theory:
  uk: |
    Замінімо вібратор уявним дротом зі сталим струмом, який створює в екваторіальній площині таке саме поле. Довжина цього дроту і є діючою висотою: площа під кривою струму, поділена на обраний струм.

    ### Формули
    Віднесена до струму живлення $I_A$:
    $$h_\text{д} = \frac{1}{I_A} \int_{-l}^{l} I(\xi) d\xi = \frac{\lambda}{\pi} \operatorname{tg}\frac{kl}{2}$$
    Віднесена до струму в пучності $I_\text{п}$:
    $$h_\text{д.п} = \frac{2\lambda}{\pi} \sin^2\frac{kl}{2}$$
    У півхвильового вібратора обидві дорівнюють $\lambda/\pi$. У короткого струм спадає до кінців лінійно, тому $h_\text{д} = l$, тобто половині повної довжини.

    Хвиля з полем $E$, поляризована у площині дроту, наводить на клемах ЕРС $U = E h_\text{д} F(\theta)$, де $F$ — нормована ДН (для $l < \lambda/2$).

    ### Типова помилка
    Спершу з’ясуйте, до якого струму віднесено висоту. При $l = \lambda/2$ на клеми припадає вузол струму, і $h_\text{д}$ втрачає зміст, тоді як $h_\text{д.п} = 2\lambda/\pi$.
  en: |
    Replace the dipole by a wire with a uniform current that gives the same field broadside. The length of that wire is the effective height: the area under the current's curve, divided by a chosen current.

    ### Formulas
    Referred to the feed current $I_A$:
    $$h_\text{eff} = \frac{1}{I_A} \int_{-l}^{l} I(\xi) d\xi = \frac{\lambda}{\pi} \tan\frac{kl}{2}$$
    Referred to the antinode current $I_\text{p}$:
    $$h_\text{p} = \frac{2\lambda}{\pi} \sin^2\frac{kl}{2}$$
    For a half-wave dipole both are $\lambda/\pi$. On a short dipole the current falls linearly to the tips, so $h_\text{eff} = l$, half of the total length.

    A wave of field $E$, polarised in the plane of the wire, induces the EMF $U = E h_\text{eff} F(\theta)$ at the terminals, where $F$ is the normalised pattern (for $l < \lambda/2$).

    ### The usual trap
    First find out which current the height is referred to. At $l = \lambda/2$ the feed is at a node of current, so $h_\text{eff}$ has no meaning, while $h_\text{p} = 2\lambda/\pi$.
theory_figure:
  draw: plot([tan(pi * x) / pi, 2 * sin(pi * x)^2 / pi], x, 0, 0.4, 'l/λ', 'h/λ')
  caption:
    uk: 'Залежність від $l/\lambda$: суцільна лінія — $h_\text{д}$, штрихова — $h_\text{д.п}$'
    en: 'Against $l/\lambda$: the solid line is $h_\text{eff}$, and the dashed one $h_\text{p}$'
problems:
  - id: height-at-feed
    title:
      uk: Діюча висота за струмом живлення
      en: Effective height at the feed
    tags: [effective-height]
    difficulty: 1
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.1, to: 0.4, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    require:
      - abs(l / lam - 0.25) > 0.02
    text:
      uk: Вібратор, показаний на рисунку, працює на частоті {{ f }}.
      en: The dipole in the figure works at {{ f }}.
    figure: dipole(l)
    hints:
      - uk: Обчисліть $kl$ у радіанах.
        en: Work out $kl$ in radians.
    solution:
      uk: Діюча висота — це площа під кривою струму, поділена на струм у точках живлення $I_\text{п} \sin kl$.
      en: >-
        The effective height is the area under the current curve, divided by the feed current
        $I_\text{p} \sin kl$.
    ask:
      - id: h
        prompt:
          uk: Знайдіть діючу висоту, віднесену до струму в точках живлення.
          en: Find its effective height, referred to the feed current.
        answer: lam / pi * tan(kl / 2)
        unit: m
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: 2 * lam / pi * sin(kl / 2)^2
            feedback:
              uk: Це значення віднесене до струму в пучності, а не до струму в точках живлення.
              en: That value is referred to the antinode current, not to the feed current.
            credit: 50%
          - answer: lam / pi * tan(kl / 2 * pi / 180)
            feedback:
              uk: Величина $kl$ виражена в радіанах, а калькулятор працював у градусах.
              en: $kl$ is in radians, and your calculator was set to degrees.

  - id: height-at-antinode
    title:
      uk: Діюча висота за струмом у пучності
      en: Effective height at the antinode
    tags: [effective-height]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.32, to: 0.65, step: 0.01}
      L: {formula: 2 * ratio * c / f, round: 0.02, unit: m, symbol: 2l}
    steps:
      lam: {formula: c / f, unit: m}
      l: {formula: L / 2, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    text:
      uk: Вібратор загальною довжиною {{ L }} працює на частоті {{ f }}.
      en: A dipole {{ L }} long overall works at {{ f }}.
    hints:
      - uk: У формулу входить довжина одного плеча.
        en: The formula takes the length of one arm.
    solution:
      uk: >-
        Поблизу $l = \lambda/2$ струм живлення малий, тому площу під кривою струму зручніше ділити на струм
        у пучності: результат залишається скінченним.
      en: >-
        Near $l = \lambda/2$ the feed current is small, so the area under the current curve is better
        divided by the antinode current: the result stays finite.
    ask:
      - id: h
        prompt:
          uk: Знайдіть діючу висоту, віднесену до струму в пучності.
          en: Find its effective height, referred to the antinode current.
        answer: 2 * lam / pi * sin(kl / 2)^2
        unit: m
        symbol: {uk: 'h_\text{д.п}', en: 'h_\text{p}'}
        mistakes:
          - answer: 2 * lam / pi * sin(kl)^2
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.
          - answer: abs(lam / pi * tan(kl / 2))
            feedback:
              uk: Це значення віднесене до струму в точках живлення.
              en: That value is referred to the feed current.
            credit: 50%

  - id: half-wave-height
    title:
      uk: Діюча висота півхвильового вібратора
      en: Effective height of the half-wave dipole
    tags: [effective-height]
    difficulty: 1
    given:
      f: {from: 50, to: 450, step: 5, unit: MHz}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: pi / 2, unit: rad}
    text:
      uk: Півхвильовий вібратор налаштовано на частоту {{ f }}.
      en: A half-wave dipole is cut for {{ f }}.
    hints:
      - uk: Для нього $kl = \pi/2$.
        en: It has $kl = \pi/2$.
    solution:
      uk: >-
        Струм спадає до кінців за синусоїдою, тому діюча висота становить лише $2/\pi$ від повної довжини
        $\lambda/2$.
      en: >-
        The current falls off sinusoidally towards the tips, so the effective height is only $2/\pi$ of the
        total length $\lambda/2$.
    ask:
      - id: h
        prompt:
          uk: Чому дорівнює його діюча висота?
          en: What is its effective height?
        answer: lam / pi * tan(kl / 2)
        unit: m
        choices: 4
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: lam / 2
            feedback:
              uk: Це геометрична довжина; діюча висота дорівнювала б їй лише за рівномірного струму.
              en: That is the physical length; only a uniform current would give it.

  - id: short-dipole-height
    title:
      uk: Короткий вібратор як приймальна антена
      en: A short receiving dipole
    tags: [effective-height]
    difficulty: 1
    given:
      L: {from: 0.6, to: 3, step: 0.2, unit: m, symbol: 2l}
      f: {choose: [1, 1.5, 2, 3], unit: MHz}
      E: {choose: [2, 5, 8, 12], unit: mV/m}
    steps:
      l: {formula: L / 2, unit: m}
    text:
      uk: >-
        Вібратор загальною довжиною {{ L }} приймає хвилю частотою {{ f }}. Напруженість її електричного
        поля дорівнює {{ E }}, а вектор поля паралельний осі вібратора.
      en: >-
        A dipole {{ L }} long overall receives a wave at {{ f }}. The wave's electric field, {{ E }}, is
        parallel to the dipole.
    hints:
      - uk: Порівняйте довжину вібратора з довжиною хвилі.
        en: Compare the dipole's length with the wavelength.
    solution:
      uk: >-
        При $l \ll \lambda$ струм спадає до кінців лінійно. Площа трикутника дає діючу висоту, рівну
        половині повної довжини, тобто одному плечу.
      en: >-
        For $l \ll \lambda$ the current falls linearly to the tips. The triangle's area gives an effective
        height of half the total length, which is one arm.
    ask:
      - id: h
        prompt:
          uk: Знайдіть діючу висоту, віднесену до струму в точках живлення.
          en: Find the dipole's effective height, referred to the feed current.
        answer: l
        unit: m
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: L
            feedback:
              uk: Струм нерівномірний, тому діюча висота вдвічі менша за повну довжину.
              en: The current is not uniform, so the effective height is half the total length.
      - id: U
        prompt:
          uk: Знайдіть напругу $U$ на розімкнених клемах.
          en: Find the open-circuit voltage $U$.
        answer: E * h
        unit: mV

  - id: voltage-at-angle
    title:
      uk: ЕРС від хвилі, що надходить під кутом
      en: The voltage from an oblique wave
    tags: [effective-height]
    difficulty: 3
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      E: {from: 2, to: 20, step: 2, unit: mV/m}
      theta: {from: 25, to: 65, step: 5, unit: deg}
    steps:
      lam: {formula: c / f, unit: m}
      h: {formula: lam / pi, unit: m, symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}}
      F: {formula: cos(pi / 2 * cos(theta)) / sin(theta), symbol: 'F(\theta)'}
    text:
      uk: >-
        На півхвильовий вібратор під кутом $\theta$ = {{ theta }} до його осі падає хвиля частотою {{ f }}.
        Вектор її електричного поля з амплітудою {{ E }} лежить в одній площині з вібратором і напрямком
        приходу хвилі.
      en: >-
        A wave at {{ f }} reaches a half-wave dipole at $\theta$ = {{ theta }} to its axis. Its electric
        field, {{ E }}, lies in the plane that holds the dipole and the direction of arrival.
    hints:
      - uk: Діаграма напрямленості однакова для приймання й передавання.
        en: The pattern is the same for receiving and for transmitting.
    solution:
      uk: >-
        За принципом взаємності ЕРС, наведену з головного напрямку, треба помножити на нормовану
        характеристику напрямленості.
      en: By reciprocity, the voltage from the main direction is multiplied by the normalised pattern.
    ask:
      - id: U
        prompt:
          uk: Знайдіть напругу $U$ на розімкнених клемах.
          en: Find the open-circuit voltage $U$.
        answer: E * h * F
        unit: mV
        points: 2
        mistakes:
          - answer: E * h
            feedback:
              uk: Не враховано діаграму напрямленості.
              en: You left the pattern out.
            credit: 25%
          - answer: E * h * sin(theta)
            feedback:
              uk: Множник $\sin\theta$ описує лише короткий вібратор.
              en: The factor $\sin\theta$ holds for a short dipole only.
            credit: 50%

  - id: arm-for-height
    title:
      uk: Плече за діючою висотою
      en: The arm for a given effective height
    tags: [effective-height, inverse]
    difficulty: 3
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.15, to: 0.8, step: 0.05}
      h: {formula: ratio * c / f, round: 0.01, unit: m, symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        На частоті {{ f }} потрібен вібратор із діючою висотою {{ h }}, віднесеною до струму в точках
        живлення.
      en: A dipole for {{ f }} must have an effective height of {{ h }}, referred to the feed current.
    hints:
      - uk: Виразіть $kl/2$ через арктангенс, у радіанах.
        en: Solve for $kl/2$ with an arctangent, in radians.
    solution:
      uk: >-
        Виражаємо $l$ із формули діючої висоти. Головне значення арктангенса дає найкоротше плече,
        $l < \lambda/2$.
      en: >-
        Solve the formula of the effective height for $l$. The principal value of the arctangent gives the
        shortest arm, $l < \lambda/2$.
    ask:
      - id: l
        prompt:
          uk: Знайдіть найменшу довжину плеча.
          en: Find the shortest arm that gives it.
        answer: lam / pi * atan(pi * h / lam)
        unit: m
        mistakes:
          - answer: h
            feedback:
              uk: Наближення $h_\text{д} \approx l$ придатне лише при $l \ll \lambda$.
              en: The approximation $h_\text{eff} \approx l$ holds only for $l \ll \lambda$.
            credit: 25%
          - answer: 2 * lam / pi * atan(pi * h / lam)
            feedback:
              uk: Це повна довжина вібратора, а не довжина плеча.
              en: That is the total length, not one arm.
            credit: 50%

  - id: height-from-distribution
    title:
      uk: Діюча висота за розподілом струму
      en: Effective height from the current
    tags: [effective-height]
    difficulty: 2
    given:
      l: {from: 0.6, to: 3, step: 0.2, unit: m}
      m: {from: 0.3, to: 0.9, step: 0.05}
    text:
      uk: >-
        На кінцях вібратора з плечем $l$ = {{ l }} встановлено металеві диски, тому струм там не спадає до нуля:
        $I(z) = I_A (1 - m z^2/l^2)$, де $m$ = {{ m }}. Випромінюванням дисків знехтуйте.
      en: >-
        A dipole with arms of $l$ = {{ l }} has metal discs at its tips, so its current does not fall to zero
        there: $I(z) = I_A (1 - m z^2/l^2)$, with $m$ = {{ m }}. Neglect the discs' radiation.
    hints:
      - uk: Діюча висота — це інтеграл струму вздовж усього вібратора, поділений на $I_A$.
        en: The effective height is the integral of the current along the whole dipole, divided by $I_A$.
    solution:
      uk: >-
        Формули для синусоїдного струму тут непридатні, тому користуємося означенням: ділимо площу під кривою
        струму на струм у точках живлення.
      en: >-
        The formulas for a sinusoidal current do not apply, so go back to the definition: the area under the
        current curve, divided by the feed current.
    ask:
      - id: h
        prompt:
          uk: Знайдіть діючу висоту, віднесену до струму в точках живлення.
          en: Find its effective height, referred to the feed current.
        answer: integrate(1 - m * z^2 / l^2, z, -l, l)
        unit: m
        points: 2
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: l * (1 - m / 3)
            feedback:
              uk: Інтегрувати треба вздовж обох плечей.
              en: The integral runs along both arms.
            credit: 50%
