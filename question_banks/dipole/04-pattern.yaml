title:
  uk: Діаграма напрямленості
  en: The pattern
theory:
  uk: |
    Діаграма напрямленості (ДН) показує, як поле залежить від кута $\theta$. Її форму визначає лише $l/\lambda$. Уздовж осі випромінювання немає ніколи.

    ### Нормована ДН
    $$F(\theta) = \frac{|f(\theta)|}{f_{\max}}, \qquad f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}$$
    Рівень у децибелах — $20 \lg F$. Ширину пелюстки вимірюють на рівні $F = 0{,}707$. Нулі лежать там, де $\cos\theta = \pm 1 + n\lambda/l$ з цілим $n$.

    - До $l/\lambda = 0{,}5$ струм усюди синфазний, і пелюстка звужується: 90° у короткого вібратора, 78° у півхвильового, 48° у хвильового.
    - Далі виникають зустрічні струми, а з ними — бічні пелюстки.
    - Після $l/\lambda = 0{,}72$ максимум відходить від $\theta = 90^\circ$ у бік осі, тому на практиці $l/\lambda \le 0{,}7$.
    - Якщо $2l = N\lambda$, то між 0° і 180° є $N$ пелюсток. За парного $N$ поле при $\theta = 90^\circ$ нульове.

    ### Типова помилка
    Формула (6) лекції дає $f$, а не $F$: у хвильового вібратора $f_{\max} = 2$. У правилах лекції про кількість пелюсток і нуль при 90° літера $l$ означає повну довжину.
  en: |
    The pattern shows how the field depends on the angle $\theta$. Its shape depends on $l/\lambda$ alone. A dipole never radiates along its axis.

    ### The normalised pattern
    $$F(\theta) = \frac{|f(\theta)|}{f_{\max}}, \qquad f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}$$
    The level in decibels is $20 \log_{10} F$. A lobe's width is measured at $F = 0.707$. The nulls are where $\cos\theta = \pm 1 + n\lambda/l$, with a whole $n$.

    - Up to $l/\lambda = 0.5$ all the current is in phase, and the lobe narrows: 90° for a short dipole, 78° for a half-wave, 48° for a full-wave.
    - Longer arms carry opposing currents, which make side lobes.
    - Past $l/\lambda = 0.72$ the maximum leaves $\theta = 90^\circ$ for the axis, so in practice $l/\lambda \le 0.7$.
    - If $2l = N\lambda$, there are $N$ lobes between 0° and 180°. For an even $N$, the field at $\theta = 90^\circ$ is zero.

    ### The usual trap
    The lecture's formula (6) gives $f$, not $F$: a full-wave dipole has $f_{\max} = 2$. In its rules on the number of lobes and the null at 90°, $l$ means the total length.
theory_figure:
  draw: pattern_panel(0.25, 0.625, 0.75, 1)
  caption: {uk: '$l/\lambda$: A — 0,25; B — 0,625; C — 0,75; D — 1', en: '$l/\lambda$ is 0.25 (A), 0.625 (B), 0.75 (C) and 1 (D)'}
problems:
  - id: pattern-value
    title:
      uk: Значення нормованої ДН
      en: A value of the normalised pattern
    tags: [pattern]
    difficulty: 2
    given:
      x: {from: 0.3, to: 0.5, step: 0.01, symbol: 'l/\lambda'}
      theta: {from: 40, to: 70, step: 5, unit: deg}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
      shape: {formula: (cos(kl * cos(theta)) - cos(kl)) / sin(theta), symbol: 'f(\theta)'}
      peak: {formula: 1 - cos(kl), symbol: 'f_{\max}'}
    text:
      uk: На рисунку показано діаграму напрямленості вібратора з $l/\lambda$ = {{ x }}.
      en: The figure shows the pattern of a dipole with $l/\lambda$ = {{ x }}.
    figure: pattern(x, 1)
    hints:
      - uk: Поділіть $f(\theta)$ на її значення в головному напрямку.
        en: Divide $f(\theta)$ by its value in the main direction.
    solution:
      uk: За такої довжини максимум лежить в екваторіальній площині, тому нормуємо до $f(90^\circ)$.
      en: At this length the maximum is broadside, so normalise to $f(90^\circ)$.
    ask:
      - id: F
        prompt:
          uk: >-
            Обчисліть значення нормованої характеристики напрямленості (за полем) при $\theta$ =
            {{ theta }}.
          en: Calculate the normalised field pattern at $\theta$ = {{ theta }}.
        answer: shape / peak
        symbol: 'F(\theta)'
        mistakes:
          - answer: shape
            feedback:
              uk: 'Це ненормоване значення: його ще треба поділити на $f_{\max}$.'
              en: 'That value is not normalised: divide it by $f_{\max}$.'
            credit: 50%
          - answer: pattern_normalised(x, 1, pi / 2 - theta)
            feedback:
              uk: Кут $\theta$ відлічують від осі вібратора, а не від екваторіальної площини.
              en: $\theta$ is measured from the wire's axis, not from broadside.

  - id: half-wave-level
    title:
      uk: Рівень поля в децибелах
      en: A field level in decibels
    tags: [pattern]
    difficulty: 2
    given:
      theta: {from: 15, to: 60, step: 1, unit: deg}
    steps:
      F: {formula: cos(pi / 2 * cos(theta)) / sin(theta), symbol: 'F(\theta)'}
    text:
      uk: >-
        Кореспондент перебуває в напрямку, що утворює кут $\theta$ = {{ theta }} з віссю півхвильового
        вібратора.
      en: A station lies at $\theta$ = {{ theta }} from the axis of a half-wave dipole.
    hints:
      - uk: Для півхвильового вібратора $kl = \pi/2$ і $f_{\max} = 1$.
        en: A half-wave dipole has $kl = \pi/2$ and $f_{\max} = 1$.
    solution:
      uk: >-
        Характеристика напрямленості описує поле, а потужність пропорційна його квадрату, тому логарифм
        множимо на 20.
      en: >-
        The pattern function describes the field, and power goes as its square, so the logarithm is
        multiplied by 20.
    ask:
      - id: N
        prompt:
          uk: Знайдіть, на скільки сигнал там слабший, ніж у головному напрямку на тій самій відстані (ослаблення $N$).
          en: By how many decibels $N$ is the signal there weaker than in the main direction at the same distance?
        answer: -20 * log10(F)
        unit: dB
        tolerance: 0.1
        mistakes:
          - answer: -10 * log10(F)
            feedback:
              uk: Це відношення напруженостей поля, тому потрібно $20 \lg$, а не $10 \lg$.
              en: This is a ratio of fields, so it takes $20 \log_{10}$, not $10 \log_{10}$.
            credit: 25%
          - answer: 20 * log10(F)
            feedback:
              uk: Це рівень відносно максимуму; ослаблення є додатним числом.
              en: That is the level relative to the maximum; the drop is a positive number.
            credit: 90%

  - id: null-angle
    title:
      uk: Напрямок нуля ДН
      en: The direction of a null
    tags: [pattern]
    difficulty: 3
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.56, to: 0.9, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: Вібратор із плечем {{ l }} працює на частоті {{ f }}.
      en: A dipole with arms of {{ l }} works at {{ f }}.
    hints:
      - uk: Розв’яжіть рівняння $\cos(kl\cos\theta) = \cos kl$.
        en: Solve $\cos(kl\cos\theta) = \cos kl$.
    solution:
      uk: >-
        Поле зникає, коли $\cos(kl\cos\theta) = \cos kl$. Крім осі, це дає $kl\cos\theta = 2\pi - kl$, тобто
        $\cos\theta = \lambda/l - 1$. Такий нуль існує лише при $l > \lambda/2$.
      en: >-
        The field vanishes where $\cos(kl\cos\theta) = \cos kl$. Off the axis this gives
        $kl\cos\theta = 2\pi - kl$, that is $\cos\theta = \lambda/l - 1$. Such a null exists only for
        $l > \lambda/2$.
    solution_figure: pattern(l, lam)
    ask:
      - id: theta
        prompt:
          uk: Під яким кутом у межах $0 < \theta < 90^\circ$ вібратор не випромінює?
          en: At what angle $0 < \theta < 90^\circ$ does it not radiate?
        answer: acos(lam / l - 1)
        unit: deg
        tolerance: 1
        symbol: '\theta_0'
        mistakes:
          - answer: asin(lam / l - 1)
            feedback:
              uk: Кут $\theta$ відлічують від осі вібратора, а не від екваторіальної площини.
              en: $\theta$ is measured from the wire's axis, not from broadside.

  - id: lobe-count
    title:
      uk: Кількість пелюсток
      en: Counting lobes
    tags: [pattern]
    difficulty: 2
    given:
      lam: {from: 0.4, to: 2, step: 0.2, unit: m}
      n: {choose: [2, 4, 6, 8]}
      L: {formula: n * lam, unit: m, symbol: 2l}
    text:
      uk: Вібратор загальною довжиною {{ L }} працює на хвилі {{ lam }}.
      en: A dipole {{ L }} long overall works at a wavelength of {{ lam }}.
    hints:
      - uk: Нулі ДН лежать при $\cos\theta = \pm 1 + n\lambda/l$, де $n$ — ціле число.
        en: The nulls are at $\cos\theta = \pm 1 + n\lambda/l$ for whole numbers $n$.
    solution:
      uk: >-
        Коли плече вміщує ціле число довжин хвиль, нулі йдуть за $\cos\theta$ з кроком $\lambda/l$ від −1 до
        1. Між ними лежить $2l/\lambda$ пелюсток.
      en: >-
        When an arm is a whole number of wavelengths, the nulls are $\lambda/l$ apart in $\cos\theta$ from
        −1 to 1. Between them lie $2l/\lambda$ lobes.
    solution_figure: pattern(L / 2, lam)
    ask:
      - id: N
        prompt:
          uk: Знайдіть кількість $N$ пелюсток його діаграми напрямленості в межах $0 < \theta < 180^\circ$.
          en: How many lobes $N$ does its pattern have in $0 < \theta < 180^\circ$?
        answer: L / lam
        tolerance: 0
        mistakes:
          - answer: L / lam / 2
            feedback:
              uk: Пелюсток стільки, скільки довжин хвиль уміщує весь вібратор, а не одне плече.
              en: Count the wavelengths in the whole dipole, not in one arm.

  - id: beamwidth-from-plot
    title:
      uk: Ширина головної пелюстки
      en: Beamwidth from a plot
    tags: [pattern]
    difficulty: 1
    given:
      x: {from: 0.15, to: 0.65, step: 0.01, symbol: 'l/\lambda'}
    text:
      uk: На рисунку показано нормовану діаграму напрямленості вібратора за полем.
      en: The figure shows the normalised field pattern of a dipole.
    figure: pattern_graph(x, 1)
    hints:
      - uk: Половині потужності відповідає $1/\sqrt{2}$ від максимуму поля.
        en: Half the power is $1/\sqrt{2}$ of the peak field.
    solution:
      uk: >-
        Потужність пропорційна квадрату поля, тому ширину вимірюють між двома точками, де $F = 0{,}707$.
        Рисунок побудовано для $l/\lambda$ = {{ x }}.
      en: >-
        Power goes as the square of the field, so the width is measured between the two points where
        $F = 0.707$. The figure is for $l/\lambda$ = {{ x }}.
    ask:
      - id: width
        prompt:
          uk: Визначте ширину головної пелюстки за рівнем половинної потужності.
          en: Read off the half-power beamwidth.
        answer: beamwidth(x, 1)
        unit: deg
        tolerance: 4
        symbol: {uk: '2\theta_{0{,}5}', en: '2\theta_{0.5}'}
        mistakes:
          - answer: beamwidth(x, 1) / 2
            feedback:
              uk: 'Це половина ширини: її вимірюють між точками по обидва боки від максимуму.'
              en: That is half the width, which runs between the points on both sides of the peak.

  - id: side-lobe-from-plot
    title:
      uk: Рівень бічних пелюсток
      en: The side-lobe level
    tags: [pattern]
    difficulty: 2
    given:
      x: {from: 0.625, to: 0.7, step: 0.0025, symbol: 'l/\lambda'}
    steps:
      F: {formula: 'side_lobe_height(x, 1)', symbol: F_1}
    text:
      uk: На рисунку показано нормовану діаграму напрямленості за полем для вібратора, довшого за хвильовий.
      en: The figure shows the normalised field pattern of a dipole longer than a full wave.
    figure: pattern_graph(x, 1)
    hints:
      - uk: Зчитайте висоту бічної пелюстки й переведіть її в децибели.
        en: Read the height of a side lobe, and turn it into decibels.
    solution:
      uk: >-
        Бічні пелюстки виникають через ділянки із зустрічним струмом, які з’являються при $l > \lambda/2$.
        Зчитуємо з рисунка їхню висоту $F_1$ і переводимо її в децибели.
      en: >-
        Side lobes come from the stretches of reversed current that appear for $l > \lambda/2$. Read their
        height $F_1$ from the figure, and turn it into decibels.
    ask:
      - id: N
        prompt:
          uk: Визначте рівень $N$ бічних пелюсток відносно головної (зі знаком).
          en: Find the level $N$ of the side lobes relative to the main lobe, with its sign.
        answer: 20 * log10(F)
        unit: dB
        tolerance: 0.8
        mistakes:
          - answer: 10 * log10(F)
            feedback:
              uk: Це відношення напруженостей поля, тому потрібно $20 \lg$, а не $10 \lg$.
              en: This is a ratio of fields, so it takes $20 \log_{10}$, not $10 \log_{10}$.
            credit: 25%

  - id: which-pattern
    title:
      uk: Яка діаграма напрямленості?
      en: Which pattern?
    tags: [pattern]
    difficulty: 2
    given:
      x1: {choose: [0.25, 0.625, 0.75, 1, 2]}
      x2: {choose: [0.25, 0.625, 0.75, 1, 2]}
      x3: {choose: [0.25, 0.625, 0.75, 1, 2]}
      x4: {choose: [0.25, 0.625, 0.75, 1, 2]}
      x: {choose: [0.25, 0.625, 0.75, 1, 2], symbol: 'l/\lambda'}
    require:
      - x1 != x2 != x3 != x4 != x1 != x3 and x2 != x4
      - x == x1 or x == x2 or x == x3 or x == x4
    text:
      uk: На рисунку показано діаграми напрямленості чотирьох вертикальних вібраторів.
      en: The figure shows the patterns of four vertical dipoles.
    figure: pattern_panel(x1, x2, x3, x4)
    hints:
      - uk: Чи є бічні пелюстки? Чи є випромінювання в екваторіальній площині?
        en: Are there side lobes? Is there any radiation broadside?
    solution:
      uk: >-
        До $l/\lambda = 0{,}5$ бічних пелюсток немає; при 0,625 вони малі, а при 0,75 вже перевищують
        екваторіальну. Коли $l/\lambda$ ціле, в екваторіальній площині нуль, а з кожного боку від осі лежить
        $2l/\lambda$ пелюсток. Отже, при $l/\lambda$ = {{ x }} шукаємо діаграму
        {% if x == 0.25 %}без бічних пелюсток{% elif x == 0.625 %}з малими бічними пелюстками{% elif x == 0.75 %}з
        малою екваторіальною пелюсткою між двома великими{% elif x == 1 %}з двома пелюстками з кожного
        боку{% else %}з чотирма пелюстками з кожного боку{% endif %}.
      en: >-
        Up to $l/\lambda = 0.5$ there are no side lobes; at 0.625 they are small, and at 0.75 they exceed
        the broadside lobe. When $l/\lambda$ is whole there is a null broadside, and $2l/\lambda$ lobes on
        each side of the axis. So for $l/\lambda$ = {{ x }} look for the pattern with
        {% if x == 0.25 %}no side lobes{% elif x == 0.625 %}small side lobes{% elif x == 0.75 %}a small broadside lobe
        between two large ones{% elif x == 1 %}two lobes on each side{% else %}four lobes on each side{% endif %}.
    ask:
      - id: picture
        prompt:
          uk: Яка з них відповідає $l/\lambda$ = {{ x }}?
          en: Which of them has $l/\lambda$ = {{ x }}?
        answer: A if x == x1 else B if x == x2 else C if x == x3 else D
        shuffle: false
        options:
          A: {uk: Рисунок A, en: Picture A}
          B: {uk: Рисунок B, en: Picture B}
          C: {uk: Рисунок C, en: Picture C}
          D: {uk: Рисунок D, en: Picture D}

  - id: broadside-null
    title:
      uk: Нуль в екваторіальній площині
      en: A null broadside
    tags: [pattern, inverse]
    difficulty: 2
    given:
      l: {from: 0.25, to: 1.5, step: 0.05, unit: m}
    text:
      uk: Частоту генератора, що живить вібратор із плечем {{ l }}, поступово підвищують.
      en: A dipole has arms of {{ l }}. The frequency of its generator is slowly raised.
    hints:
      - uk: Коли $1 - \cos kl$ уперше знову стає нулем?
        en: When does $1 - \cos kl$ first return to zero?
    solution:
      uk: >-
        При $kl = 2\pi$, тобто $l = \lambda$, ділянки з протилежними напрямками струму однакові, і їхні поля
        в екваторіальній площині взаємно знищуються.
      en: >-
        At $kl = 2\pi$, that is $l = \lambda$, the stretches with opposite currents are equal, and their
        fields cancel broadside.
    ask:
      - id: f
        prompt:
          uk: На якій найнижчій частоті $f$ випромінювання в екваторіальній площині зникне?
          en: What is the lowest frequency $f$ at which the broadside radiation vanishes?
        answer: c / l
        unit: MHz
        mistakes:
          - answer: c / (2 * l)
            feedback:
              uk: На цій частоті вібратор хвильовий, і в екваторіальній площині в нього максимум.
              en: That makes it a full-wave dipole, which has its maximum broadside.

  - id: pattern-facts
    title:
      uk: Як довжина змінює ДН
      en: How length shapes the pattern
    tags: [pattern]
    difficulty: 2
    text:
      uk: >-
        Відносну довжину плеча $l/\lambda$ симетричного вібратора збільшують від дуже малих значень до
        кількох одиниць.
      en: The relative length $l/\lambda$ of a dipole's arm grows from very small values to well above 1.
    hints:
      - uk: Зустрічні струми з’являються, коли плече стає довшим за пів хвилі.
        en: Reversed currents appear once an arm is longer than half a wave.
    solution:
      uk: >-
        Жоден елемент струму не випромінює вздовж своєї осі. Доки струм синфазний, подовження лише звужує
        пелюстку. Зустрічні струми при $l/\lambda > 0{,}5$ створюють бічні пелюстки, а згодом головна
        пелюстка відходить від екваторіальної площини до осі.
      en: >-
        No current element radiates along its own axis. While the current is in phase, more length only
        narrows the lobe. Reversed currents past $l/\lambda = 0.5$ make side lobes, and later the main lobe
        moves from broadside towards the axis.
    ask:
      - id: facts
        prompt:
          uk: Які твердження правильні?
          en: Which statements are true?
        answer: [axis, narrows, tilts]
        options:
          axis:
            uk: Уздовж осі вібратор не випромінює за жодної довжини
            en: It never radiates along its axis
          narrows:
            uk: При $l/\lambda = 0{,}5$ головна пелюстка вужча, ніж при 0,25
            en: The main lobe is narrower at $l/\lambda = 0.5$ than at 0.25
          tilts:
            uk: У дуже довгого вібратора головна пелюстка наближається до осі
            en: The main lobe of a very long dipole lies close to the axis
          early:
            uk: Бічні пелюстки з’являються вже при $l/\lambda = 0{,}3$
            en: Side lobes are already there at $l/\lambda = 0.3$
          always:
            uk: Максимум завжди лежить в екваторіальній площині
            en: The maximum is always broadside

  - id: highest-frequency
    title:
      uk: Найвища робоча частота
      en: The highest usable frequency
    tags: [pattern, inverse]
    difficulty: 1
    given:
      L: {from: 2, to: 24, step: 0.5, unit: m, symbol: 2l}
    steps:
      l: {formula: L / 2, unit: m}
      lam: {formula: l / 0.7, unit: m, symbol: '\lambda_{\min}'}
    text:
      uk: >-
        Вібратор загальною довжиною {{ L }} працює в широкому діапазоні частот. Бічні пелюстки допустимі,
        доки вони менші за екваторіальну.
      en: >-
        A dipole {{ L }} long overall is used over a wide band. Side lobes are allowed while they are below the
        broadside lobe.
    hints:
      - uk: За якого $l/\lambda$ бічні пелюстки стають такими самими, як екваторіальна?
        en: At what $l/\lambda$ do the side lobes become as large as the broadside lobe?
    solution:
      uk: >-
        При $l/\lambda = 0{,}72$ бічні пелюстки зрівнюються з екваторіальною, тому на практиці беруть
        $l/\lambda \le 0{,}7$, де $l$ — одне плече. Зараховуються обидва значення.
      en: >-
        At $l/\lambda = 0.72$ the side lobes catch up with the broadside lobe, so the working rule is
        $l/\lambda \le 0.7$, where $l$ is one arm. Both values are accepted.
    solution_figure: pattern(0.7, 1)
    ask:
      - id: f
        prompt:
          uk: До якої найвищої частоти його можна використовувати?
          en: What is the highest frequency at which it can be used?
        answer: c / lam
        unit: MHz
        tolerance: 4%
        symbol: {uk: 'f_\text{в}', en: 'f_\text{h}'}
        mistakes:
          - answer: c / lam / 2
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.
