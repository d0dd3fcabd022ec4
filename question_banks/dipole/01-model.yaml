title:
  uk: Модель вібратора
  en: The model of the dipole
theory:
  uk: |
    Симетричний вібратор — це два однакові плечі завдовжки $l$ і радіусом $a$, між якими в зазорі $b$ увімкнено генератор. Вібратор з $l = \lambda/4$ називають півхвильовим, з $l = \lambda/2$ — хвильовим.

    ### Два етапи розрахунку
    Спершу шукають струм на дроті: граничні умови дають для нього інтегральне рівняння. Потім додають поля всіх елементів струму, зазвичай через векторний потенціал:
    $$\vec{A} = \frac{\mu_a}{4\pi} \int_V \vec{J} \frac{e^{-jkr}}{r} dV, \qquad \vec{H} = \frac{\operatorname{rot} \vec{A}}{\mu_a}, \qquad \vec{E} = \frac{\operatorname{rot} \vec{H}}{j\omega\varepsilon_a}$$
    Тут $\vec{J}$ — густина струму в об’ємі $V$, $r$ — відстань від елемента до точки спостереження поза дротом, $k = 2\pi/\lambda$, а $\varepsilon_a$ і $\mu_a$ — проникності середовища.

    ### Межі моделі
    Провідник вважають ідеальним, зазор — нескінченно вузьким, а струмами на торцях нехтують. Вібратор тонкий, якщо $ka < 0{,}1$, середньої товщини — до $ka = 0{,}5$, далі — товстий. Усі наступні формули — для тонкого.

    ### Типова помилка
    $l$ — довжина **одного плеча**, а назву вібраторові дає повна довжина $2l$. У лекції межу тонкого вібратора записано як $ka \approx 0{,}5$; користуйтеся умовою $ka < 0{,}1$.
  en: |
    A symmetric dipole is two equal arms of length $l$ and radius $a$, with a generator in the gap $b$ between them. With $l = \lambda/4$ it is a half-wave dipole, and with $l = \lambda/2$ a full-wave dipole.

    ### Two stages
    First find the current on the wire: the boundary conditions give an integral equation for it. Then add up the fields of all its elements, usually through the vector potential:
    $$\vec{A} = \frac{\mu_a}{4\pi} \int_V \vec{J} \frac{e^{-jkr}}{r} dV, \qquad \vec{H} = \frac{\operatorname{curl} \vec{A}}{\mu_a}, \qquad \vec{E} = \frac{\operatorname{curl} \vec{H}}{j\omega\varepsilon_a}$$
    Here $\vec{J}$ is the current density in the volume $V$, $r$ is the distance from an element to a point outside the wire, $k = 2\pi/\lambda$, and $\varepsilon_a$ and $\mu_a$ are the medium's permittivity and permeability.

    ### Limits of the model
    The conductor is perfect, the gap has no width, and no current flows on the end faces. A dipole is thin if $ka < 0.1$, of medium thickness up to $ka = 0.5$, and thick beyond. All later formulas are for a thin one.

    ### The usual trap
    $l$ is **one arm**, but a dipole is named after its total length $2l$. The lecture gives $ka \approx 0.5$ for a thin dipole; use $ka < 0.1$.
theory_figure: pictures/dipole.svg
problems:
  - id: two-stage-problem
    title:
      uk: Два етапи задачі випромінювання
      en: The two stages of the radiation problem
    tags: [model]
    difficulty: 1
    text:
      uk: Задачу про випромінювання дротової антени розв’язують у два етапи.
      en: The radiation problem of a wire antenna is solved in two stages.
    hints:
      - uk: Подумайте, що є джерелом поля антени.
        en: Ask what the source of the antenna's field is.
    solution:
      uk: >-
        Поле є сумою полів усіх елементів струму, тому спочатку потрібно знати струм. Граничні умови на
        поверхні провідника приводять до інтегрального рівняння для нього; потім поле знаходять через
        векторний потенціал.
      en: >-
        The field is the sum of the fields of all current elements, so the current must be known first. The
        boundary conditions on the conductor give an integral equation for it; the field then follows from
        the vector potential.
    ask:
      - id: first
        prompt:
          uk: Що визначають на першому етапі?
          en: What is found in the first stage?
        answer: flow
        options:
          flow:
            uk: Розподіл струму на провідниках
            en: The current on the conductors
          field:
            uk: Поле в дальній зоні
            en: The far field
          gain:
            uk: Коефіцієнт підсилення
            en: The gain
          power:
            uk: Випромінювану потужність
            en: The radiated power
        mistakes:
          - answer: field
            feedback:
              uk: Поле обчислюють на другому етапі, за вже знайденим струмом.
              en: The field comes second, from the current that has been found.
      - id: method
        prompt:
          uk: До чого зводиться перший етап у строгій постановці?
          en: What does the first stage reduce to when it is posed rigorously?
        answer: integral
        options:
          integral:
            uk: До інтегрального рівняння
            en: An integral equation
          laplace:
            uk: До рівняння Лапласа
            en: Laplace's equation
          kirchhoff:
            uk: До законів Кірхгофа
            en: Kirchhoff's laws
          rays:
            uk: До побудови променів
            en: Ray tracing

  - id: model-assumptions
    title:
      uk: Спрощення моделі
      en: The assumptions of the model
    tags: [model]
    difficulty: 1
    text:
      uk: Синусоїдний розподіл струму отримують для ідеалізованого тонкого вібратора.
      en: The sinusoidal current is derived for an idealised thin dipole.
    hints:
      - uk: Спрощення стосуються матеріалу плечей, зазору та торців.
        en: The simplifications concern the metal, the gap and the end faces.
    solution:
      uk: >-
        Модель нехтує втратами в металі, шириною зазору і струмами на торцях. Довжина плеча може бути
        довільною, а струм на кінцях спадає до нуля, тому він не може бути однаковим уздовж плеча.
      en: >-
        The model neglects loss in the metal, the width of the gap and the currents on the end faces. The
        arm may have any length, and the current falls to zero at the tips, so it cannot be uniform.
    ask:
      - id: which
        prompt:
          uk: Які припущення при цьому роблять?
          en: Which assumptions does this involve?
        answer: [perfect, gap, faces]
        options:
          perfect:
            uk: Плечі виготовлено з ідеального провідника
            en: The arms are perfect conductors
          gap:
            uk: Зазор між плечима нехтовно малий
            en: The gap between the arms is negligibly narrow
          faces:
            uk: Струми на торцях плечей не враховують
            en: Currents on the end faces are neglected
          short:
            uk: Плече набагато коротше за довжину хвилі
            en: An arm is much shorter than the wavelength
          uniform:
            uk: Амплітуда струму однакова вздовж плеча
            en: The current's amplitude is uniform along an arm
        mistakes:
          - answer: short
            feedback:
              uk: Малим порівняно з довжиною хвилі має бути радіус, а не довжина.
              en: It is the radius, not the length, that must be small against the wavelength.

  - id: thickness-class
    title:
      uk: Товщина вібратора
      en: Thin, medium or thick
    tags: [model]
    difficulty: 1
    given:
      f: {from: 600, to: 3000, step: 100, unit: MHz}
      d: {choose: [2, 4, 6, 10, 16, 20, 30, 40], unit: mm}
    steps:
      lam: {formula: c / f, unit: m}
      a: {formula: d / 2, unit: mm}
    require:
      - abs(ka / 0.1 - 1) > 0.1 and abs(ka / 0.5 - 1) > 0.1 and ka < 0.9
    text:
      uk: Плечі вібратора виготовлено з трубки діаметром {{ d }}. Робоча частота — {{ f }}.
      en: The arms of a dipole are tubes {{ d }} in diameter. It works at {{ f }}.
    hints:
      - uk: Спершу перейдіть від діаметра до радіуса.
        en: Turn the diameter into a radius first.
    solution:
      uk: >-
        Має значення товщина порівняно з довжиною хвилі. Вібратор тонкий при $ka < 0{,}1$, середньої товщини
        при $ka$ від 0,1 до 0,5 і товстий при $ka > 0{,}5$. Тут $ka$ = {{ ka }}, отже, це
        {% if ka < 0.1 %}тонкий вібратор{% elif ka <= 0.5 %}вібратор середньої товщини{% else %}товстий
        вібратор{% endif %}.
      en: >-
        What matters is the thickness against the wavelength. A dipole is thin for $ka < 0.1$, of medium
        thickness from 0.1 to 0.5, and thick for $ka > 0.5$. Here $ka$ = {{ ka }}, so this one is
        {% if ka < 0.1 %}thin{% elif ka <= 0.5 %}of medium thickness{% else %}thick{% endif %}.
    ask:
      - id: ka
        prompt:
          uk: Обчисліть $ka$.
          en: Find $ka$.
        answer: 2 * pi * a / lam
        mistakes:
          - answer: 2 * pi * d / lam
            feedback:
              uk: У формулу входить радіус провідника, а не його діаметр.
              en: The formula takes the wire's radius, not its diameter.
            credit: 25%
      - id: kind
        prompt:
          uk: Який це вібратор за товщиною, якщо межі класів — $ka = 0{,}1$ і $ka = 0{,}5$?
          en: Which class of thickness is it in, if the classes meet at $ka = 0.1$ and $ka = 0.5$?
        answer: thin if ka < 0.1 else medium if ka <= 0.5 else thick
        shuffle: false
        options:
          thin:
            uk: Тонкий
            en: Thin
          medium:
            uk: Середньої товщини
            en: Medium
          thick:
            uk: Товстий
            en: Thick

  - id: thin-up-to
    title:
      uk: Межа тонкого вібратора
      en: How long a dipole stays thin
    tags: [model, inverse]
    difficulty: 2
    given:
      d: {from: 4, to: 40, step: 1, unit: mm}
    steps:
      a: {formula: d / 2, unit: mm}
      lam: {formula: 2 * pi * a / 0.1, unit: m}
    text:
      uk: Вібратор виготовлено зі стрижня діаметром {{ d }}. Його вважають тонким, доки $ka < 0{,}1$.
      en: A dipole is made of rod {{ d }} in diameter. It counts as thin while $ka < 0.1$.
    hints:
      - uk: Знайдіть довжину хвилі, за якої $ka$ досягає межі.
        en: Find the wavelength at which $ka$ reaches the limit.
    solution:
      uk: >-
        Зі зростанням частоти хвиля коротшає, і той самий стрижень стає електрично товщим. Межі відповідає
        $2\pi a/\lambda = 0{,}1$.
      en: >-
        As the frequency rises the wave gets shorter, and the same rod becomes electrically thicker. The
        limit is at $2\pi a/\lambda = 0.1$.
    ask:
      - id: f
        prompt:
          uk: До якої частоти $f$ цей вібратор залишається тонким?
          en: Up to what frequency $f$ is this dipole thin?
        answer: c / lam
        unit: MHz
        mistakes:
          - answer: c / lam / 2
            feedback:
              uk: У формулу входить радіус провідника, а не його діаметр.
              en: The formula takes the wire's radius, not its diameter.
            credit: 25%

  - id: name-by-length
    title:
      uk: Півхвильовий чи хвильовий
      en: Half-wave or full-wave
    tags: [model]
    difficulty: 1
    given:
      f: {choose: [50, 60, 75, 100, 120, 125, 150, 200, 250, 300], unit: MHz}
      ratio: {choose: [0.125, 0.25, 0.5, 1]}
      L: {formula: 2 * ratio * c / f, unit: m, symbol: 2l}
    steps:
      lam: {formula: c / f, unit: m}
      l: {formula: L / 2, unit: m}
    text:
      uk: Вібратор, показаний на рисунку, працює на частоті {{ f }}.
      en: The dipole in the figure works at {{ f }}.
    figure: dipole_total(L)
    hints:
      - uk: Назва вібратора відповідає його повній довжині.
        en: A dipole is named after its total length.
    solution:
      uk: >-
        Назву дає повна довжина $2l$: у півхвильового вібратора $l/\lambda = 0{,}25$, у хвильового
        $l/\lambda = 0{,}5$. Тут $l/\lambda$ = {{ x }}, отже, вібратор
        {% if ratio == 0.25 %}півхвильовий{% elif ratio == 0.5 %}хвильовий{% else %}ні півхвильовий, ні
        хвильовий{% endif %}.
      en: >-
        The name comes from the total length $2l$: a half-wave dipole has $l/\lambda = 0.25$ and a full-wave
        one $l/\lambda = 0.5$. Here $l/\lambda$ = {{ x }}, so this is
        {% if ratio == 0.25 %}a half-wave dipole{% elif ratio == 0.5 %}a full-wave dipole{% else %}neither{% endif %}.
    ask:
      - id: x
        prompt:
          uk: Знайдіть відносну довжину плеча $l/\lambda$.
          en: Find the relative length of an arm, $l/\lambda$.
        answer: l / lam
        symbol: 'l/\lambda'
        mistakes:
          - answer: L / lam
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.
      - id: name
        prompt:
          uk: Який це вібратор?
          en: What is such a dipole called?
        steps:
          # Rounded, so that the exact speed of light gives the same name.
          nominal: {formula: x, round: 0.025, symbol: 'l/\lambda', show: false}
        answer: half if nominal == 0.25 else full if nominal == 0.5 else neither
        shuffle: false
        options:
          half:
            uk: Півхвильовий
            en: Half-wave
          full:
            uk: Хвильовий
            en: Full-wave
          neither:
            uk: Ні півхвильовий, ні хвильовий
            en: Neither

  - id: cut-half-wave
    title:
      uk: Розмір півхвильового вібратора
      en: Cutting a half-wave dipole
    tags: [model, inverse]
    difficulty: 1
    given:
      f: {from: 88, to: 108, step: 0.5, unit: MHz}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Для приймання сигналу радіостанції на частоті {{ f }} потрібен півхвильовий вібратор. Укороченням
        хвилі знехтуйте.
      en: A half-wave dipole is needed to receive a radio station at {{ f }}. Neglect end effects.
    hints:
      - uk: Половина довжини хвилі припадає на обидва плеча разом.
        en: The two arms together make half a wavelength.
    solution:
      uk: Повна довжина дорівнює $\lambda/2$, отже, кожне плече має довжину $\lambda/4$.
      en: The total length is $\lambda/2$, so each arm is $\lambda/4$ long.
    ask:
      - id: l
        prompt:
          uk: Якої довжини $l$ має бути кожне плече?
          en: What length $l$ must each arm have?
        answer: lam / 4
        unit: cm
        mistakes:
          - answer: lam / 2
            feedback:
              uk: Це повна довжина вібратора, а не довжина плеча.
              en: That is the total length, not one arm.
            credit: 50%
