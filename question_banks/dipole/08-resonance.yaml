title:
  uk: Резонанси
  en: Resonance
theory:
  uk: |
    Резонанс настає, коли $X_A = 0$, тобто коли на плечі вкладається ціле число чвертей хвилі. Зі зростанням $l/\lambda$ вібраторові по черзі відповідають чотири еквівалентні схеми.

    ### Характер вхідного опору
    - **A.** $l/\lambda < 0{,}25$: опір ємнісний, активна складова мала.
    - **B.** $l/\lambda = 0{,}25$: послідовний резонанс. На клемах пучність струму, опір невеликий: $R_A = R_{\Sigma\Pi}$.
    - **C.** $0{,}25 < l/\lambda < 0{,}5$: опір індуктивний.
    - **D.** $l/\lambda = 0{,}5$: паралельний резонанс. На клемах вузол струму, опір великий: $R_A = W_A^2/R_{\Sigma\Pi}$.

    Далі все повторюється через кожні 0,5, а піки опору поступово нижчають. Резонансні хвилі:
    $$\lambda_n = \frac{4l}{n}, \qquad n = 1, 2, 3, \ldots$$
    Непарні $n$ дають послідовний резонанс, парні — паралельний. Найдовшу хвилю $\lambda_0 = 4l$ називають основною, або першою гармонікою. На ній вібратор півхвильовий: найкоротший з резонансних і без бічних пелюсток, тому й найуживаніший.

    ### Типова помилка
    У лекції правила резонансів і рівність $\lambda_0 \approx 2l$ записано для **повної довжини**. Для плеча всі значення $l/\lambda$ удвічі менші.
  en: |
    Resonance means $X_A = 0$. It occurs when an arm holds a whole number of quarter waves. As $l/\lambda$ grows, the dipole acts as each of four circuits in turn.

    ### The type of input impedance
    - **A.** $l/\lambda < 0.25$: capacitive, with a small resistance.
    - **B.** $l/\lambda = 0.25$: series resonance. The feed is at an antinode of current, and the resistance is low: $R_A = R_{\Sigma\Pi}$.
    - **C.** $0.25 < l/\lambda < 0.5$: inductive.
    - **D.** $l/\lambda = 0.5$: parallel resonance. The feed is at a node of current, and the resistance is high: $R_A = W_A^2/R_{\Sigma\Pi}$.

    All this repeats every 0.5, with peaks that slowly get lower. The resonant wavelengths are
    $$\lambda_n = \frac{4l}{n}, \qquad n = 1, 2, 3, \ldots$$
    An odd $n$ gives a series resonance, and an even $n$ a parallel one. The longest, $\lambda_0 = 4l$, is the fundamental, or first harmonic. There the dipole is a half-wave dipole: the shortest resonant one, with no side lobes, and so the most used.

    ### The usual trap
    The lecture states the resonance rules, and $\lambda_0 \approx 2l$, for the **total length**. For one arm, every value of $l/\lambda$ is half as large.
theory_figure: circuit_panel('capacitive', 'series', 'inductive', 'parallel')
problems:
  - id: resonance-type
    title:
      uk: Характер вхідного опору
      en: The type of input impedance
    tags: [resonance]
    difficulty: 1
    given:
      f: {choose: [50, 60, 75, 100, 120, 125, 150, 200, 250, 300], unit: MHz}
      ratio: {choose: [0.15, 0.25, 0.35, 0.4, 0.5, 0.6, 0.75, 1]}
      l: {formula: ratio * c / f, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      x: {formula: l / lam, symbol: 'l/\lambda'}
    text:
      uk: Вібратор із плечем $l$ = {{ l }} працює на частоті {{ f }}. Укороченням хвилі знехтуйте.
      en: A dipole with arms of $l$ = {{ l }} works at {{ f }}. Neglect end effects.
    hints:
      - uk: Порівняйте плече з розімкненою на кінці лінією.
        en: Compare an arm with a line that is open at its end.
    solution:
      uk: >-
        Як у розімкненої лінії, до $l/\lambda = 0{,}25$ опір ємнісний, при 0,25 настає послідовний резонанс,
        далі опір індуктивний, а при 0,5 — паралельний резонанс. Потім усе повторюється.
      en: >-
        As for an open line, the impedance is capacitive up to $l/\lambda = 0.25$, in series resonance at
        0.25, then inductive, and in parallel resonance at 0.5. Then the cycle repeats.
    ask:
      - id: kind
        prompt:
          uk: Який характер має його вхідний опір?
          en: Which describes its input impedance?
        answer: resonance_type(l, lam)
        options:
          capacitive:
            uk: Ємнісний
            en: Capacitive
          inductive:
            uk: Індуктивний
            en: Inductive
          series:
            uk: Активний, послідовний резонанс
            en: Resistive, at series resonance
          parallel:
            uk: Активний, паралельний резонанс
            en: Resistive, at parallel resonance
        mistakes:
          - answer: resonance_type(2 * l, lam)
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.

  - id: equivalent-circuit
    title:
      uk: Еквівалентна схема
      en: The equivalent circuit
    tags: [resonance]
    difficulty: 2
    given:
      x: {choose: [0.1, 0.2, 0.25, 0.35, 0.4, 0.5, 0.6, 0.75, 0.9, 1], symbol: 'l/\lambda'}
      k1: {choose: [capacitive, inductive, series, parallel]}
      k2: {choose: [capacitive, inductive, series, parallel]}
      k3: {choose: [capacitive, inductive, series, parallel]}
      k4: {choose: [capacitive, inductive, series, parallel]}
    steps:
      kind: resonance_type(x, 1)
    require:
      - k1 != k2 != k3 != k4 != k1 != k3 and k2 != k4
    text:
      uk: >-
        У вузькій смузі частот вхідний опір вібратора можна подати простою схемою: у разі резонансу —
        коливальним контуром, інакше — двома елементами. Укороченням хвилі знехтуйте.
      en: >-
        Over a narrow band a simple circuit can stand for a dipole's input impedance: a tuned circuit at a
        resonance, and two elements otherwise. Neglect end effects.
    figure: circuit_panel(k1, k2, k3, k4)
    hints:
      - uk: Визначте знак $-\operatorname{ctg} kl$ або тип резонансу.
        en: Find the sign of $-\cot kl$, or the type of resonance.
    solution:
      uk: >-
        При $l/\lambda$ = 0,25 і 0,75 на клемах пучність струму, і вібратор подібний до послідовного
        контуру; при 0,5 і 1 там вузол, і він подібний до паралельного. Перед послідовним резонансом опір
        ємнісний, після нього — індуктивний.
      en: >-
        At $l/\lambda$ = 0.25 and 0.75 the feed is at a current antinode, like a series circuit; at 0.5 and
        1 it is at a node, like a parallel one. Below a series resonance the impedance is capacitive, and
        above it inductive.
    ask:
      - id: picture
        prompt:
          uk: Яка схема відповідає вібратору з $l/\lambda$ = {{ x }}?
          en: Which circuit stands for a dipole with $l/\lambda$ = {{ x }}?
        answer: A if kind == k1 else B if kind == k2 else C if kind == k3 else D
        shuffle: false
        options:
          A: {uk: Схема A, en: Circuit A}
          B: {uk: Схема B, en: Circuit B}
          C: {uk: Схема C, en: Circuit C}
          D: {uk: Схема D, en: Circuit D}

  - id: resonance-from-current
    title:
      uk: Резонанс за розподілом струму
      en: Resonance from the current
    tags: [resonance]
    difficulty: 2
    given:
      x: {choose: [0.15, 0.2, 0.25, 0.35, 0.4, 0.5, 0.6, 0.65, 0.75, 0.85, 0.9, 1], symbol: 'l/\lambda'}
    text:
      uk: На рисунку показано розподіл струму вздовж вібратора. Укороченням хвилі знехтуйте.
      en: The figure shows the current along a dipole. Neglect end effects.
    figure: current(x, 1)
    hints:
      - uk: 'Подивіться, що припадає на точки живлення: пучність, вузол чи проміжна точка.'
        en: See whether the feed is at an antinode, at a node or in between.
    solution:
      uk: >-
        З рисунка $l/\lambda$ = {{ x }}. Пучність струму на клемах означає послідовний резонанс, вузол —
        паралельний. В інших випадках опір ємнісний, якщо $\operatorname{ctg} kl > 0$, та індуктивний, якщо
        $\operatorname{ctg} kl < 0$.
      en: >-
        The figure gives $l/\lambda$ = {{ x }}. A current antinode at the feed means series resonance, and a
        node parallel resonance. Otherwise the impedance is capacitive if $\cot kl > 0$ and inductive if
        $\cot kl < 0$.
    ask:
      - id: kind
        prompt:
          uk: Який характер має вхідний опір цього вібратора?
          en: Which describes this dipole's input impedance?
        answer: resonance_type(x, 1)
        options:
          capacitive:
            uk: Ємнісний
            en: Capacitive
          inductive:
            uk: Індуктивний
            en: Inductive
          series:
            uk: Активний, послідовний резонанс
            en: Resistive, at series resonance
          parallel:
            uk: Активний, паралельний резонанс
            en: Resistive, at parallel resonance

  - id: series-resonance-current
    title:
      uk: Опір при послідовному резонансі
      en: Resistance at series resonance
    tags: [resonance]
    difficulty: 2
    given:
      x: {choose: [0.25, 0.75, 1.25], symbol: 'l/\lambda'}
      U: {from: 10, to: 100, step: 5, unit: V}
    text:
      uk: >-
        До клем вібратора з $l/\lambda$ = {{ x }} прикладено напругу з амплітудою {{ U }}. Укороченням
        хвилі знехтуйте; вхідний опір вважайте активним і знайдіть за таблицею.
      en: >-
        A voltage of amplitude {{ U }} is applied to the terminals of a dipole with $l/\lambda$ = {{ x }}.
        Neglect end effects and the reactance, and take the resistance from the table.
    hints:
      - uk: За такої довжини на клеми припадає пучність струму.
        en: At this length the feed is at a current antinode.
    solution:
      uk: >-
        Це послідовний резонанс: реактивна складова дорівнює нулю, а струм живлення є струмом у пучності,
        тому вхідний опір дорівнює $R_{\Sigma\Pi}$.
      en: >-
        This is a series resonance: the reactance is zero and the feed current is the antinode current, so
        the input impedance is $R_{\Sigma\Pi}$.
    ask:
      - id: I_A
        prompt:
          uk: Знайдіть амплітуду струму $I_A$ в точках живлення.
          en: Find the amplitude of the feed current $I_A$.
        answer: U / radiation_resistance(x, 1)
        unit: A
        mistakes:
          - answer: U / 73.13
            feedback:
              uk: Опір 73,1 Ом має лише півхвильовий вібратор.
              en: Only the half-wave dipole has 73.1 Ω.

  - id: parallel-resonance-resistance
    title:
      uk: Опір при паралельному резонансі
      en: Resistance at parallel resonance
    tags: [resonance]
    difficulty: 2
    given:
      l: {from: 0.5, to: 3, step: 0.1, unit: m}
      a: {choose: [1, 2, 3, 5, 8], unit: mm}
    steps:
      R: {formula: 'radiation_resistance(0.5, 1)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
      W: {formula: 'wave_impedance(l, a)', unit: ohm, symbol: W_A}
    text:
      uk: Хвильовий вібратор має плече {{ l }} і радіус {{ a }}. Укороченням хвилі знехтуйте.
      en: A full-wave dipole has arms of {{ l }} and a radius of {{ a }}. Neglect end effects.
    hints:
      - uk: На клеми припадає вузол струму.
        en: The feed is at a current node.
    solution:
      uk: >-
        Відрізок завдовжки $\lambda/4$ від пучності до клем діє як чвертьхвильовий трансформатор і
        перетворює $R_{\Sigma\Pi}$ на $W_A^2/R_{\Sigma\Pi}$.
      en: >-
        The $\lambda/4$ from the antinode to the feed acts as a quarter-wave transformer, and turns
        $R_{\Sigma\Pi}$ into $W_A^2/R_{\Sigma\Pi}$.
    ask:
      - id: R_A
        prompt:
          uk: Знайдіть його вхідний опір $R_A$.
          en: Find its input resistance $R_A$.
        answer: W^2 / R
        unit: ohm
        mistakes:
          - answer: R
            feedback:
              uk: Вхідний опір дорівнює $R_{\Sigma\Pi}$ лише при послідовному резонансі.
              en: The input resistance equals $R_{\Sigma\Pi}$ only at series resonance.
          - answer: wave_impedance(2 * l, a)^2 / R
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.

  - id: fundamental-wavelength
    title:
      uk: Основна резонансна хвиля
      en: The fundamental wavelength
    tags: [resonance]
    difficulty: 1
    given:
      l: {from: 0.5, to: 20, step: 0.25, unit: m}
    text:
      uk: Кожне плече вібратора має довжину {{ l }}. Укороченням хвилі знехтуйте.
      en: Each arm of a dipole is {{ l }} long. Neglect end effects.
    hints:
      - uk: Основна хвиля — найдовша з резонансних.
        en: The fundamental is the longest resonant wavelength.
    solution:
      uk: >-
        Перший резонанс настає, коли вібратор півхвильовий. Отже, основна хвиля вдвічі більша за його повну
        довжину.
      en: >-
        The first resonance comes when the dipole is half a wave long. So the fundamental wavelength is
        twice its total length.
    ask:
      - id: lam
        prompt:
          uk: Знайдіть основну резонансну довжину хвилі.
          en: Find its fundamental resonant wavelength.
        answer: 4 * l
        unit: m
        symbol: '\lambda_0'
        mistakes:
          - answer: 2 * l
            feedback:
              uk: Подвоювати треба повну довжину вібратора, а не плече.
              en: Double the total length, not one arm.
      - id: f
        prompt:
          uk: Якій частоті вона відповідає?
          en: What frequency is that?
        answer: c / lam
        unit: MHz
        symbol: f_0

  - id: harmonics
    title:
      uk: Гармоніки вібратора
      en: Harmonics
    tags: [resonance]
    difficulty: 2
    given:
      L: {from: 10, to: 42, step: 1, unit: m, symbol: 2l}
      n: {from: 2, to: 5}
    steps:
      f0: {formula: c / (2 * L), unit: MHz}
    text:
      uk: >-
        Дротовий вібратор загальною довжиною {{ L }} збуджують на гармоніці з номером $n$ = {{ n }} (основній
        хвилі відповідає $n = 1$). Укороченням хвилі знехтуйте.
      en: >-
        A wire dipole {{ L }} long overall is driven at its harmonic number $n$ = {{ n }} (the fundamental
        is $n = 1$). Neglect end effects.
    hints:
      - uk: На $n$-й гармоніці вздовж вібратора вкладається $n$ півхвиль.
        en: At harmonic $n$ the dipole is $n$ half-waves long.
    solution:
      uk: >-
        Резонанси повторюються щоразу, коли до повної довжини додається півхвиля. На непарних гармоніках у
        центрі пучність струму (послідовний резонанс), на парних — вузол (паралельний). Тут $n$ = {{ n }}
        {% if n == 2 or n == 4 %}парне, отже, резонанс паралельний{% else %}непарне, отже, резонанс
        послідовний{% endif %}.
      en: >-
        A resonance recurs with each half-wave added to the total length. Odd harmonics have a current
        antinode at the centre (series resonance), and even ones a node (parallel). Here $n$ = {{ n }} is
        {% if n == 2 or n == 4 %}even, so the resonance is parallel{% else %}odd, so the resonance is
        series{% endif %}.
    ask:
      - id: f
        prompt:
          uk: Знайдіть частоту $f$ цієї гармоніки.
          en: Find the frequency $f$ of that harmonic.
        answer: n * f0
        unit: MHz
        mistakes:
          - answer: n * f0 / 2
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.
      - id: kind
        prompt:
          uk: Який це резонанс?
          en: Which resonance is it?
        answer: resonance_type(n, 4)
        options:
          series:
            uk: Послідовний
            en: Series
          parallel:
            uk: Паралельний
            en: Parallel

  - id: why-half-wave
    title:
      uk: Чому саме півхвильовий
      en: Why the half-wave dipole
    tags: [resonance]
    difficulty: 1
    text:
      uk: З усіх симетричних вібраторів найчастіше використовують півхвильовий.
      en: Of all symmetric dipoles, the half-wave one is the most used.
    hints:
      - uk: Порівняйте його з коротшими й довшими вібраторами за вхідним опором, діаграмою та КСД.
        en: Compare it with shorter and longer dipoles by impedance, pattern and directivity.
    solution:
      uk: >-
        Коротший вібратор має ємнісний опір і потребує налаштування, а в довгих з’являються бічні пелюстки.
        Ні КСД (1,64 проти 3,3), ні опір випромінювання (73 Ом проти 199 Ом у хвильового) у нього не найбільші.
      en: >-
        A shorter dipole is capacitive and needs tuning, and long ones grow side lobes. Neither its directivity
        (1.64 against 3.3) nor its radiation resistance (73 Ω against the full-wave dipole's 199 Ω) is the highest.
    ask:
      - id: reasons
        prompt:
          uk: Які його властивості це пояснюють?
          en: Which of its properties explain that?
        answer: [shortest, clean]
        options:
          shortest:
            uk: Він найкоротший із резонансних вібраторів
            en: It is the shortest resonant dipole
          clean:
            uk: Його діаграма напрямленості не має бічних пелюсток
            en: Its pattern has no side lobes
          gain:
            uk: Його КСД найбільший серед вібраторів
            en: It has the highest directivity of any dipole
          resistance:
            uk: Його опір випромінювання найбільший серед вібраторів
            en: It has the highest radiation resistance of any dipole
          isotropic:
            uk: Він випромінює однаково в усіх напрямках простору
            en: It radiates equally in every direction of space
