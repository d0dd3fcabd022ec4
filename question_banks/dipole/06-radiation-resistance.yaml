title:
  uk: Опір випромінювання
  en: Radiation resistance
theory:
  uk: |
    Антена, що випромінює, забирає в генератора потужність так само, як резистор. Опір цього уявного резистора, віднесений до струму в пучності, позначають $R_{\Sigma\Pi}$.

    ### Формули
    $$P_\Sigma = \frac{I_\text{п}^2 R_{\Sigma\Pi}}{2}, \qquad R_{\Sigma\Pi} = 60 \int_0^\pi f^2(\theta) \sin\theta \, d\theta$$
    Цей інтеграл дає формула Ван дер Поля (Si, Ci — інтегральні синус і косинус, $C = 0{,}5772$):
    $$R_{\Sigma\Pi} = 30 [(\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl + (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl + 2(C + \ln 2kl - \operatorname{Ci} 2kl)]$$
    У півхвильового вібратора це 73,1 Ом, у хвильового — 199 Ом, при $l/\lambda = 0{,}625$ — 106,5 Ом. Опір росте до $l/\lambda = 0{,}45$, бо випромінює дедалі довший дріт. Потім зустрічні струми зменшують його, і далі він коливається.

    На клемах $R_{\Sigma A} = R_{\Sigma\Pi}/\sin^2 kl$. Для короткого вібратора $R_{\Sigma A} \approx 80\pi^2 (h_\text{д}/\lambda)^2$; при $l = \lambda/4$ цей вираз уже завищує опір на 9 %.

    ### Типова помилка
    Опір і струм мають стосуватися **одного перерізу**: $I_\text{п}$ з $R_{\Sigma\Pi}$, а $I_A$ з $R_{\Sigma A}$. Струми амплітудні, тож не губіть множник 1/2. Де лекція описує хід кривої словами, $l$ — повна довжина.
  en: |
    A radiating antenna takes power from its generator just as a resistor does. That imagined resistance, referred to the antinode current, is $R_{\Sigma\Pi}$.

    ### Formulas
    $$P_\Sigma = \frac{I_\text{p}^2 R_{\Sigma\Pi}}{2}, \qquad R_{\Sigma\Pi} = 60 \int_0^\pi f^2(\theta) \sin\theta \, d\theta$$
    Van der Pol's formula gives this integral (Si and Ci are the sine and cosine integrals, and $C = 0.5772$):
    $$R_{\Sigma\Pi} = 30 [(\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl + (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl + 2(C + \ln 2kl - \operatorname{Ci} 2kl)]$$
    At $l/\lambda$ = 0.25, 0.5 and 0.625 it is 73.1, 199 and 106.5 Ω. It rises until $l/\lambda = 0.45$, as more wire radiates. Then opposing currents lower it, and from there it oscillates.

    At the feed, $R_{\Sigma A} = R_{\Sigma\Pi}/\sin^2 kl$. For a short dipole, $R_{\Sigma A} \approx 80\pi^2 (h_\text{eff}/\lambda)^2$; at $l = \lambda/4$ this is already 9 % too high.

    ### The usual trap
    The resistance and the current must belong to **the same point**: $I_\text{p}$ with $R_{\Sigma\Pi}$, and $I_A$ with $R_{\Sigma A}$. Currents are peak values, so keep the factor 1/2. Where the lecture describes the curve in words, $l$ is the total length.
theory_figure: resistance_curve
problems:
  - id: van-der-pol
    title:
      uk: Формула Ван дер Поля
      en: Van der Pol's formula
    tags: [radiation-resistance]
    difficulty: 3
    given:
      x: {from: 0.2, to: 0.6, step: 0.005, symbol: 'l/\lambda'}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
      C: {formula: 0.5772, show: false}
      S2: {formula: Si(2 * kl), symbol: '\operatorname{Si}(2kl)'}
      S4: {formula: Si(4 * kl), symbol: '\operatorname{Si}(4kl)'}
      C2: {formula: Ci(2 * kl), symbol: '\operatorname{Ci}(2kl)'}
      C4: {formula: Ci(4 * kl), symbol: '\operatorname{Ci}(4kl)'}
      R: {formula: 'radiation_resistance(x, 1)', unit: ohm, show: false}
    require:
      - abs(T1) > 0.3 and abs(T2) > 0.3
    text:
      uk: >-
        Для вібратора з $l/\lambda$ = {{ x }} формулу Ван дер Поля записали як
        $R_{\Sigma\Pi} = 30 (T_1 + T_2 + T_3)$. Обчисліть її доданки за таблицями Si та Ci; $C = 0{,}5772$.
      en: >-
        For a dipole with $l/\lambda$ = {{ x }}, Van der Pol's formula is written as
        $R_{\Sigma\Pi} = 30 (T_1 + T_2 + T_3)$. Evaluate its terms with the tables of Si and Ci; $C = 0.5772$.
    hints:
      - uk: Випишіть із таблиць Si та Ci для аргументів $2kl$ і $4kl$.
        en: Look up Si and Ci at $2kl$ and $4kl$ first.
    solution:
      uk: >-
        Формула є результатом інтегрування потоку потужності по сфері; $C$ — стала Ейлера. Для перевірки: сума
        трьох доданків, помножена на 30 Ом, має дати $R_{\Sigma\Pi}$ = {{ R }}.
      en: >-
        The formula comes from integrating the power flow over a sphere; $C$ is Euler's constant. As a check,
        30 Ω times the sum of the three terms must give $R_{\Sigma\Pi}$ = {{ R }}.
    ask:
      - id: T1
        prompt:
          uk: Обчисліть $T_1 = (\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl$.
          en: Evaluate $T_1 = (\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl$.
        answer: (S4 - 2 * S2) * sin(2 * kl)
        tolerance: 0.03
        mistakes:
          - answer: (S4 - 2 * S2) * sin(2 * kl * pi / 180)
            feedback:
              uk: Величина $kl$ виражена в радіанах, а калькулятор працював у градусах.
              en: $kl$ is in radians, and your calculator was set to degrees.
      - id: T2
        prompt:
          uk: Обчисліть $T_2 = (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl$.
          en: Evaluate $T_2 = (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl$.
        answer: (C + ln(kl) + C4 - 2 * C2) * cos(2 * kl)
        tolerance: 0.03
        mistakes:
          - answer: (C + log10(kl) + C4 - 2 * C2) * cos(2 * kl)
            feedback:
              uk: У формулі натуральний логарифм, а не десятковий.
              en: The logarithm is the natural one, not the common one.
      - id: T3
        prompt:
          uk: Обчисліть $T_3 = 2 (C + \ln 2kl - \operatorname{Ci} 2kl)$.
          en: Evaluate $T_3 = 2 (C + \ln 2kl - \operatorname{Ci} 2kl)$.
        answer: 2 * (C + ln(2 * kl) - C2)
        tolerance: 0.03
        mistakes:
          - answer: 2 * (C + log10(2 * kl) - C2)
            feedback:
              uk: У формулі натуральний логарифм, а не десятковий.
              en: The logarithm is the natural one, not the common one.

  - id: resistance-at-feed
    title:
      uk: Опір випромінювання на клемах
      en: Radiation resistance at the feed
    tags: [radiation-resistance]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.28, to: 0.41, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      x: {formula: l / lam, symbol: 'l/\lambda'}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    text:
      uk: Вібратор із плечем {{ l }} працює на частоті {{ f }}.
      en: A dipole with arms of {{ l }} works at {{ f }}.
    hints:
      - uk: Потужність однакова, до якого б струму не відносити опір.
        en: The power is the same whichever current the resistance is referred to.
    solution:
      uk: >-
        З рівності $I_\text{п}^2 R_{\Sigma\Pi} = I_A^2 R_{\Sigma A}$ та $I_A = I_\text{п} \sin kl$ випливає,
        що на клемах опір більший у $1/\sin^2 kl$ разів.
      en: >-
        Since $I_\text{p}^2 R_{\Sigma\Pi} = I_A^2 R_{\Sigma A}$ and $I_A = I_\text{p} \sin kl$, the
        resistance at the feed is larger by $1/\sin^2 kl$.
    ask:
      - id: R
        prompt:
          uk: За таблицею знайдіть опір випромінювання, віднесений до струму в пучності.
          en: From the table, find the radiation resistance referred to the antinode current.
        answer: radiation_resistance(l, lam)
        unit: ohm
        symbol: 'R_{\Sigma\Pi}'
        mistakes:
          - answer: radiation_resistance(2 * l, lam)
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.
      - id: RA
        prompt:
          uk: Віднесіть його до струму в точках живлення.
          en: Refer it to the feed current.
        answer: R / sin(kl)^2
        unit: ohm
        symbol: 'R_{\Sigma A}'
        mistakes:
          - answer: R / sin(kl)
            feedback:
              uk: Потужність пропорційна квадрату струму, тому синус треба піднести до квадрата.
              en: Power goes as the square of the current, so the sine is squared.

  - id: short-dipole-resistance
    title:
      uk: Опір випромінювання короткого вібратора
      en: Radiation resistance of a short dipole
    tags: [radiation-resistance]
    difficulty: 1
    given:
      f: {from: 3, to: 15, step: 0.5, unit: MHz}
      l: {from: 0.5, to: 2, step: 0.1, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      h: {formula: l, unit: m, symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}}
    require:
      - 0.01 < l / lam < 0.04
    text:
      uk: Короткий вібратор із плечем $l$ = {{ l }} працює на частоті {{ f }}.
      en: A short dipole with arms of $l$ = {{ l }} works at {{ f }}.
    hints:
      - uk: У короткого вібратора діюча висота дорівнює довжині плеча.
        en: The effective height of a short dipole is the length of one arm.
    solution:
      uk: >-
        Короткий вібратор випромінює як елементарний завдовжки $h_\text{д} \approx l$. Його опір малий, бо
        пропорційний квадрату відносної довжини.
      en: >-
        A short dipole radiates like a current element of length $h_\text{eff} \approx l$. Its resistance is
        small, since it goes as the square of the relative length.
    ask:
      - id: R
        prompt:
          uk: Знайдіть опір випромінювання, віднесений до струму в точках живлення.
          en: Find its radiation resistance, referred to the feed current.
        answer: 80 * pi^2 * (h / lam)^2
        unit: ohm
        symbol: 'R_{\Sigma A}'
        mistakes:
          - answer: 80 * pi^2 * (2 * l / lam)^2
            feedback:
              uk: Ви підставили повну довжину замість діючої висоти.
              en: You used the total length for the effective height.

  - id: resistance-from-graph
    title:
      uk: Опір випромінювання за графіком
      en: Radiation resistance from the graph
    tags: [radiation-resistance]
    difficulty: 1
    given:
      lam: {from: 0.8, to: 4, step: 0.2, unit: m}
      ratio: {from: 1.34, to: 2.46, step: 0.02}
      L: {formula: 2 * ratio * lam, round: 0.01, unit: m, symbol: 2l}
    steps:
      l: {formula: L / 2, unit: m}
      x: {formula: l / lam, symbol: 'l/\lambda'}
    text:
      uk: Вібратор загальною довжиною {{ L }} працює на хвилі {{ lam }}.
      en: A dipole {{ L }} long overall works at a wavelength of {{ lam }}.
    figure: resistance_curve_long
    hints:
      - uk: По горизонталі відкладено відносну довжину одного плеча.
        en: The horizontal axis is the relative length of one arm.
    solution:
      uk: >-
        Опір коливається з довжиною: нові елементи додають випромінювання, а ділянки із зустрічним струмом
        його послаблюють.
      en: >-
        The resistance swings with length: new elements add radiation, while stretches of reversed current
        weaken it.
    ask:
      - id: R
        prompt:
          uk: Визначте за графіком $R_{\Sigma\Pi}$.
          en: Read $R_{\Sigma\Pi}$ from the graph.
        answer: radiation_resistance(l, lam)
        unit: ohm
        tolerance: 8
        symbol: 'R_{\Sigma\Pi}'
        mistakes:
          - answer: radiation_resistance(l - lam, lam)
            feedback:
              uk: Це опір плеча, коротшого на $\lambda$. Коливання повторюються, але їхній середній рівень зростає.
              en: That is the resistance of an arm shorter by $\lambda$. The swings repeat, but their mean level rises.

  - id: resistance-from-power
    title:
      uk: Опір за виміряною потужністю
      en: Resistance from a measured power
    tags: [radiation-resistance, inverse]
    difficulty: 1
    given:
      Ip: {from: 0.4, to: 2, step: 0.1, unit: A, symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}}
      scale: {from: 60, to: 200, step: 10, unit: ohm}
      P: {formula: Ip^2 * scale / 2, round: 1, unit: W, symbol: 'P_\Sigma'}
    text:
      uk: Вимірювання показали, що за амплітуди струму в пучності {{ Ip }} вібратор випромінює {{ P }}.
      en: >-
        Measurements show that a dipole radiates {{ P }} when its antinode current has an amplitude of
        {{ Ip }}.
    hints:
      - uk: Який резистор розсіяв би таку саму потужність за цього струму?
        en: What resistor would dissipate that power at this current?
    solution:
      uk: >-
        Опір випромінювання — це коефіцієнт, що пов’язує випромінювану потужність із квадратом струму:
        $P_\Sigma = I_\text{п}^2 R_{\Sigma\Pi}/2$.
      en: >-
        Radiation resistance is the coefficient that links the radiated power to the square of the current:
        $P_\Sigma = I_\text{p}^2 R_{\Sigma\Pi}/2$.
    ask:
      - id: R
        prompt:
          uk: Знайдіть опір випромінювання, віднесений до струму в пучності.
          en: Find the radiation resistance, referred to the antinode current.
        answer: 2 * P / Ip^2
        unit: ohm
        symbol: 'R_{\Sigma\Pi}'
        mistakes:
          - answer: P / Ip^2
            feedback:
              uk: Струм задано амплітудним значенням, тому у формулі потужності є множник 1/2.
              en: The current is a peak value, so the power has a factor of 1/2.
            credit: 25%

  - id: why-resistance-dips
    title:
      uk: Чому опір спадає
      en: Why the resistance dips
    tags: [radiation-resistance]
    difficulty: 2
    text:
      uk: >-
        Коли $l/\lambda$ зростає від 0,5 до 0,7, опір випромінювання $R_{\Sigma\Pi}$ зменшується більш ніж
        удвічі, хоча вібратор стає довшим.
      en: >-
        As $l/\lambda$ grows from 0.5 to 0.7, the radiation resistance $R_{\Sigma\Pi}$ falls by more than
        half, although the dipole gets longer.
    hints:
      - uk: Накресліть розподіл струму для $l/\lambda = 0{,}7$.
        en: Sketch the current for $l/\lambda = 0.7$.
    solution:
      uk: >-
        Біля точок живлення з’являються ділянки із зустрічним струмом. Їхнє поле віднімається від поля решти
        вібратора, і за того самого струму в пучності випромінюється менша потужність.
      en: >-
        Stretches of reversed current appear next to the feed. Their field subtracts from that of the rest,
        so the same antinode current radiates less power.
    solution_figure: current(0.7, 1)
    ask:
      - id: cause
        prompt:
          uk: У чому причина?
          en: What is the cause?
        answer: reversed
        options:
          reversed:
            uk: З’являються ділянки із зустрічним струмом
            en: Stretches of reversed current appear
          heat:
            uk: Зростають теплові втрати в плечах
            en: More heat is lost in the arms
          match:
            uk: Погіршується узгодження з лінією живлення
            en: The match to the feed line gets worse
          thick:
            uk: Вібратор стає електрично товстим
            en: The dipole becomes electrically thick
        mistakes:
          - answer: heat
            feedback:
              uk: Опір випромінювання описує лише випромінену потужність, а плечі в моделі не мають втрат.
              en: Radiation resistance describes only radiated power, and the model's arms are lossless.

  - id: arm-for-resistance
    title:
      uk: Плече за опором випромінювання
      en: The arm for a given resistance
    tags: [radiation-resistance, inverse]
    difficulty: 2
    given:
      f: {from: 2, to: 12, step: 0.5, unit: MHz}
      R: {from: 0.2, to: 1.2, step: 0.1, unit: ohm, symbol: 'R_{\Sigma A}'}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Короткий вібратор на частоті {{ f }} повинен мати опір випромінювання {{ R }}, віднесений до струму
        в точках живлення.
      en: A short dipole at {{ f }} must have a radiation resistance of {{ R }}, referred to the feed current.
    hints:
      - uk: Знайдіть діючу висоту з формули для короткого вібратора.
        en: Solve the short-dipole formula for the effective height.
    solution:
      uk: >-
        З формули $R = 80\pi^2 (h_\text{д}/\lambda)^2$ знаходимо діючу висоту. У короткого вібратора вона
        дорівнює плечу, а повна довжина вдвічі більша.
      en: >-
        $R = 80\pi^2 (h_\text{eff}/\lambda)^2$ gives the effective height. For a short dipole that is one
        arm, and the total length is twice as much.
    ask:
      - id: L
        prompt:
          uk: Якою має бути його повна довжина?
          en: What total length does it need?
        answer: 2 * lam * sqrt(R / (80 * pi^2))
        unit: m
        symbol: 2l
        mistakes:
          - answer: lam * sqrt(R / (80 * pi^2))
            feedback:
              uk: Це довжина одного плеча, а не всього вібратора.
              en: That is one arm, not the whole dipole.
            credit: 50%
