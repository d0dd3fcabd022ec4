title:
  uk: Розподіл струму та заряду
  en: Current and charge
theory:
  uk: |
    З кінця плеча струмові нікуди текти, тому там він завжди має вузол. Відбита від кінця хвиля разом із прямою утворює стоячу, як у розімкненій лінії.

    ### Струм і заряд
    $$I(z) = I_\text{п} \sin k(l - |z|), \qquad I_A = I_\text{п} \sin kl$$
    $$Q(z) = \mp j Q_\text{п} \cos k(l - |z|), \qquad Q_\text{п} = I_\text{п}/c$$
    Координату $z$ відлічують від середини; верхній знак — для $z > 0$. Тут $I_\text{п}$ — струм у пучності, $I_A$ — у точках живлення, $Q$ — заряд на одиницю довжини.

    - Вузли струму йдуть від кінця через кожні $\lambda/2$. За вузлом струм змінює напрямок.
    - Де вузол струму, там пучність заряду. У часі вони зсунуті на чверть періоду.
    - У симетричних точках струми однакові, а заряди рівні за модулем і протилежні за знаком.

    Синусоїда є наближенням для тонкого дроту: справжній струм у вузлі малий, але не нульовий.

    ### Типова помилка
    Під синусом стоїть відстань **від кінця** плеча, а не від середини, і цей кут — у радіанах. Струм живлення не завжди найбільший: $I_A = I_\text{п}$ у півхвильового вібратора, а у хвильового на клеми припадає вузол.
  en: |
    At the tip of an arm the current has nowhere to go, so it always has a node there. The wave reflected from the tip and the outgoing wave make a standing wave, as on an open line.

    ### Current and charge
    $$I(z) = I_\text{p} \sin k(l - |z|), \qquad I_A = I_\text{p} \sin kl$$
    $$Q(z) = \mp j Q_\text{p} \cos k(l - |z|), \qquad Q_\text{p} = I_\text{p}/c$$
    $z$ is measured from the centre; the upper sign is for $z > 0$. Here $I_\text{p}$ is the current at an antinode, $I_A$ the current at the feed, and $Q$ the charge per unit length.

    - From the tip, the current has a node every $\lambda/2$. Past a node it flows the other way.
    - A node of current is an antinode of charge. In time, they are a quarter of a period apart.
    - At symmetric points the currents are the same, and the charges are equal and opposite.

    The sine is an approximation for a thin wire: the real current at a node is small, but not zero.

    ### The usual trap
    The sine takes the distance **from the tip**, not from the centre, and its angle is in radians. The feed current is not always the largest: $I_A = I_\text{p}$ on a half-wave dipole, but a full-wave dipole is fed at a node.
theory_figure:
  draw: current_and_charge(0.625, 1)
  caption: {uk: 'Струм і заряд при $l/\lambda = 0{,}625$', en: 'Current and charge for $l/\lambda = 0.625$'}
problems:
  - id: current-at-point
    title:
      uk: Струм у перерізі плеча
      en: The current at a point
    tags: [current]
    difficulty: 1
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.26, to: 0.45, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
      share: {from: 0.2, to: 0.7, step: 0.1}
      z: {formula: share * l, round: 0.01, unit: m}
      Ip: {from: 0.5, to: 3, step: 0.5, unit: A, symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}}
    steps:
      lam: {formula: c / f, unit: m}
      k: {formula: 2 * pi / lam, unit: rad/m}
    text:
      uk: Вібратор із плечем $l$ = {{ l }} працює на частоті {{ f }}. Струм у пучності дорівнює {{ Ip }}.
      en: A dipole with arms of $l$ = {{ l }} works at {{ f }}. The antinode current is {{ Ip }}.
    hints:
      - uk: Стояча хвиля починається з вузла струму на кінці плеча.
        en: The standing wave starts from a current node at the tip.
    solution:
      uk: На кінці плеча струм дорівнює нулю, тому аргумент синуса залежить від відстані від кінця, $l - z$.
      en: >-
        The current is zero at the tip, so the sine's argument depends on the distance from the tip,
        $l - z$.
    ask:
      - id: I
        prompt:
          uk: Знайдіть амплітуду струму $I$ на відстані $z$ = {{ z }} від точок живлення.
          en: Find the amplitude of the current $I$ at a distance $z$ = {{ z }} from the feed.
        answer: Ip * sin(k * (l - z))
        unit: A
        mistakes:
          - answer: Ip * sin(k * z)
            feedback:
              uk: Відстань треба відлічувати від кінця плеча, а не від точок живлення.
              en: The distance is counted from the tip, not from the feed.
          - answer: Ip * sin(k * (l - z) * pi / 180)
            feedback:
              uk: Величина $kl$ виражена в радіанах, а калькулятор працював у градусах.
              en: $kl$ is in radians, and your calculator was set to degrees.

  - id: antinode-from-feed
    title:
      uk: Струм живлення і струм у пучності
      en: Feed current and antinode current
    tags: [current]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.29, to: 0.44, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
      I_A: {from: 0.2, to: 2, step: 0.1, unit: A}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    text:
      uk: >-
        На частоті {{ f }} амплітуда струму в точках живлення вібратора, показаного на рисунку, дорівнює
        {{ I_A }}.
      en: At {{ f }} the feed current of the dipole shown is {{ I_A }}.
    figure: dipole(l)
    hints:
      - uk: Підставте $z = 0$ у розподіл струму.
        en: Put $z = 0$ into the current distribution.
    solution:
      uk: >-
        Плече довше за $\lambda/4$, тому пучність лежить на самому плечі, за $\lambda/4$ від його кінця, а в
        точках живлення струм менший: $I_A = I_\text{п} \sin kl$.
      en: >-
        The arm is longer than $\lambda/4$, so the antinode lies on the arm, $\lambda/4$ from its tip, and
        the feed current is smaller: $I_A = I_\text{p} \sin kl$.
    solution_figure: current(l, lam)
    ask:
      - id: Ip
        prompt:
          uk: Знайдіть струм у пучності.
          en: Find the antinode current.
        answer: I_A / sin(kl)
        unit: A
        symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}
        mistakes:
          - answer: I_A * sin(kl)
            feedback:
              uk: 'На $\sin kl$ треба ділити: струм у пучності найбільший.'
              en: 'Divide by $\sin kl$: the antinode current is the largest.'
      - id: z
        prompt:
          uk: На якій відстані $z$ від точок живлення розташована пучність струму?
          en: At what distance $z$ from the feed is the current antinode?
        answer: l - lam / 4
        unit: cm
        tolerance: 0.3
        mistakes:
          - answer: lam / 4
            feedback:
              uk: Це відстань від кінця плеча.
              en: That is its distance from the tip.

  - id: node-position
    title:
      uk: Вузли струму
      en: Current nodes
    tags: [current]
    difficulty: 2
    given:
      lam: {from: 0.8, to: 4, step: 0.2, unit: m}
      ratio: {from: 0.58, to: 0.95, step: 0.01}
      l: {formula: ratio * lam, round: 0.1, unit: cm}
    text:
      uk: >-
        Вібратор із плечем {{ l }} працює на хвилі {{ lam }}. Крім вузла на кінці, на кожному плечі є ще
        один вузол струму.
      en: >-
        A dipole with arms of {{ l }} works at a wavelength of {{ lam }}. Besides the node at its tip, each
        arm has one more current node.
    hints:
      - uk: Вузли стоячої хвилі повторюються через пів довжини хвилі.
        en: The nodes of a standing wave are half a wavelength apart.
    solution:
      uk: >-
        Вузли струму лежать через кожні $\lambda/2$, починаючи від кінця плеча. Заряд розподілений за
        косинусом того самого аргументу, тому у вузлі струму він найбільший.
      en: >-
        Current nodes lie every $\lambda/2$ from the tip. The charge follows the cosine of the same
        argument, so it is largest at a current node.
    solution_figure: current_and_charge(l, lam)
    ask:
      - id: z
        prompt:
          uk: Знайдіть відстань $z$ від точок живлення до цього вузла.
          en: Find the distance $z$ from the feed to that node.
        answer: l - lam / 2
        unit: cm
        mistakes:
          - answer: l - lam / 4
            feedback:
              uk: За $\lambda/4$ від кінця лежить пучність, а не вузол.
              en: $\lambda/4$ from the tip is an antinode, not a node.
      - id: there
        prompt:
          uk: Яка амплітуда погонного заряду в цій точці?
          en: What is the amplitude of the charge there?
        answer: largest
        options:
          largest:
            uk: Найбільша
            en: The largest
          zero:
            uk: Нульова
            en: Zero
          half:
            uk: Половина найбільшої
            en: Half the largest
        mistakes:
          - answer: zero
            feedback:
              uk: Вузли заряду збігаються з пучностями струму.
              en: The charge has its nodes at the current's antinodes.

  - id: symmetric-sections
    title:
      uk: Симетричні перерізи
      en: Symmetric points
    tags: [current]
    difficulty: 1
    text:
      uk: >-
        Розгляньте два перерізи симетричного вібратора, розташовані на різних плечах на однаковій відстані
        від точок живлення.
      en: Consider two points of a symmetric dipole, one on each arm, at the same distance from the feed.
    hints:
      - uk: Струм, що витікає з генератора в одне плече, втікає в нього з другого.
        en: The current that leaves the generator into one arm enters it from the other.
    solution:
      uk: >-
        Уздовж осі струм в обох плечах тече в один бік, тому він переносить заряд з одного плеча на друге.
        Струм є парною функцією $z$, а заряд — непарною, за будь-якої довжини.
      en: >-
        Along the axis the current flows the same way in both arms, so it carries charge from one arm to the
        other. The current is an even function of $z$ and the charge an odd one, at any length.
    ask:
      - id: signs
        prompt:
          uk: Як співвідносяться струми (відносно одного напрямку вздовж вібратора) і заряди в цих перерізах?
          en: How do the currents (taken in one direction along the wire) and the charges there compare?
        answer: even_odd
        options:
          even_odd:
            uk: Струми однакові, заряди протилежні за знаком
            en: Equal currents, opposite charges
          odd_even:
            uk: Струми протилежні, заряди однакові
            en: Opposite currents, equal charges
          even_even:
            uk: Однакові і струми, і заряди
            en: Equal currents, equal charges
          odd_odd:
            uk: Протилежні і струми, і заряди
            en: Opposite currents, opposite charges
        mistakes:
          - answer: odd_odd
            feedback:
              uk: Протилежні струми течуть у двопровідній лінії, тому вона й не випромінює.
              en: Opposite currents flow in a two-wire line, which is why it does not radiate.

  - id: charge-at-feed
    title:
      uk: Заряд біля точок живлення
      en: The charge next to the feed
    tags: [current]
    difficulty: 2
    given:
      x: {from: 0.06, to: 0.44, step: 0.01, symbol: 'l/\lambda'}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
    require:
      - abs(x - 0.25) > 0.03
    text:
      uk: Відносна довжина плеча вібратора $l/\lambda$ = {{ x }}.
      en: A dipole has $l/\lambda$ = {{ x }}.
    hints:
      - uk: На кінці плеча — пучність заряду.
        en: The tip is an antinode of the charge.
    solution:
      uk: >-
        Заряд накопичується там, де струм обривається, тобто на кінці плеча, і далі змінюється як
        $\cos k(l - z)$.
      en: Charge piles up where the current stops, at the tip, and from there varies as $\cos k(l - z)$.
    solution_figure: charge(x, 1)
    ask:
      - id: q
        prompt:
          uk: >-
            Знайдіть модуль відношення погонного заряду біля точок живлення до погонного заряду на кінці
            плеча.
          en: >-
            Find the magnitude of the ratio of the charge per unit length next to the feed to that at the
            tip.
        answer: abs(cos(kl))
        symbol: '|Q(0)/Q(l)|'
        mistakes:
          - answer: abs(sin(kl))
            feedback:
              uk: За синусом розподілений струм, а заряд — за косинусом.
              en: The current follows the sine; the charge follows the cosine.

  - id: frequency-from-current
    title:
      uk: Частота за розподілом струму
      en: The frequency from the current
    tags: [current, inverse]
    difficulty: 2
    given:
      x: {choose: [0.25, 0.5, 0.75, 1, 1.5], symbol: 'l/\lambda'}
      l: {from: 0.3, to: 1.5, step: 0.05, unit: m}
    steps:
      lam: {formula: l / x, unit: m}
    text:
      uk: >-
        На рисунку показано розподіл струму вздовж вібратора з плечем $l$ = {{ l }}. Товста лінія зображує
        сам вібратор.
      en: >-
        The figure shows the current along a dipole with arms of $l$ = {{ l }}. The thick line is the dipole
        itself.
    figure: current(x, 1)
    hints:
      - uk: Координата кінця плеча на рисунку дорівнює $l/\lambda$.
        en: The coordinate of the tip in the figure is $l/\lambda$.
    solution:
      uk: >-
        Кінець плеча на рисунку має координату $l/\lambda$ = {{ x }}. Звідси знаходимо довжину хвилі, а за
        нею частоту.
      en: In the figure the tip is at $l/\lambda$ = {{ x }}. That gives the wavelength, and so the frequency.
    ask:
      - id: f
        prompt:
          uk: На якій частоті $f$ працює вібратор?
          en: At what frequency $f$ does it work?
        answer: c / lam
        unit: MHz
        mistakes:
          - answer: 2 * c / lam
            feedback:
              uk: Ви прирівняли плече до всієї довжини вібратора на рисунку.
              en: You matched one arm to the whole width of the figure.

  - id: which-current
    title:
      uk: Який розподіл струму?
      en: Which current distribution?
    tags: [current]
    difficulty: 1
    given:
      x1: {choose: [0.25, 0.5, 0.625, 0.75, 1]}
      x2: {choose: [0.25, 0.5, 0.625, 0.75, 1]}
      x3: {choose: [0.25, 0.5, 0.625, 0.75, 1]}
      x4: {choose: [0.25, 0.5, 0.625, 0.75, 1]}
      x: {choose: [0.25, 0.5, 0.625, 0.75, 1], symbol: 'l/\lambda'}
    steps:
      n: {formula: 2 * x, show: false}
    require:
      - x1 != x2 != x3 != x4 != x1 != x3 and x2 != x4
      - x == x1 or x == x2 or x == x3 or x == x4
    text:
      uk: На рисунку показано розподіли струму вздовж чотирьох вібраторів.
      en: The figure shows the current along four dipoles.
    figure: current_panel(x1, x2, x3, x4)
    hints:
      - uk: Порахуйте півхвилі струму на одному плечі, починаючи від його кінця.
        en: Count the half-waves of current on one arm, starting from its tip.
    solution:
      uk: >-
        Від вузла на кінці плеча до точок живлення вкладається $2l/\lambda$ півхвиль струму, і кожна
        наступна має протилежний знак. При $l/\lambda$ = {{ x }} кількість півхвиль на плечі дорівнює {{ n }}.
      en: >-
        From the node at the tip to the feed there are $2l/\lambda$ half-waves of current, each of the
        opposite sign to the last. For $l/\lambda$ = {{ x }} their number on an arm is {{ n }}.
    ask:
      - id: picture
        prompt:
          uk: Який із них відповідає $l/\lambda$ = {{ x }}?
          en: Which of them has $l/\lambda$ = {{ x }}?
        answer: A if x == x1 else B if x == x2 else C if x == x3 else D
        shuffle: false
        options:
          A: {uk: Рисунок A, en: Picture A}
          B: {uk: Рисунок B, en: Picture B}
          C: {uk: Рисунок C, en: Picture C}
          D: {uk: Рисунок D, en: Picture D}

  - id: current-and-charge-in-time
    title:
      uk: Струм і заряд у часі
      en: Current and charge in time
    tags: [current]
    difficulty: 1
    given:
      f: {from: 10, to: 200, step: 2, unit: MHz}
    steps:
      T: {formula: 1 / f, unit: ns, note: {uk: 'Період коливань:', en: 'The period:'}}
    text:
      uk: >-
        Півхвильовий вібратор працює на частоті {{ f }}. У момент $t = 0$ струм у ньому найбільший.
      en: A half-wave dipole works at {{ f }}. At $t = 0$ its current is at its largest.
    hints:
      - uk: Заряд на кінці плеча зростає, доки струм тече до цього кінця.
        en: The charge at a tip grows for as long as the current flows towards it.
    solution:
      uk: >-
        Заряд є інтегралом струму за часом, тому в його комплексній амплітуді є множник $j$: струм і заряд
        зсунуті за фазою на 90°. Заряд найбільший, коли струм проходить через нуль, тобто через чверть періоду.
      en: >-
        Charge is the integral of current over time, hence the factor $j$ in its phasor: current and charge are
        90° apart. The charge is largest when the current passes through zero, a quarter of a period later.
    ask:
      - id: t
        prompt:
          uk: Через який найменший час $t$ заряд на кінцях плечей стане найбільшим за модулем?
          en: What is the first time $t$ at which the charge at the tips has its largest magnitude?
        answer: T / 4
        unit: ns
        mistakes:
          - answer: T / 2
            feedback:
              uk: Через пів періоду знову найбільший струм, а заряд дорівнює нулю.
              en: After half a period the current is at its largest again, and the charge is zero.
      - id: place
        type: text
        prompt:
          uk: Як називають точку стоячої хвилі, де амплітуда найбільша? Відповідь — одне слово.
          en: What is the point of a standing wave with the largest amplitude called? Answer in one word.
        answer: {uk: [пучність], en: [antinode, anti-node, loop]}
        mistakes:
          - answer: {uk: [вузол], en: [node]}
            feedback:
              uk: У вузлі амплітуда дорівнює нулю.
              en: At a node the amplitude is zero.
