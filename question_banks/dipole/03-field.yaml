title:
  uk: Поле випромінювання
  en: The far field
theory:
  uk: |
    Поле вібратора — це сума полів його елементів $d\xi$. До далекої точки промені йдуть паралельно, і шлях від елемента коротший на $\xi \cos\theta$. Ця різниця ходу змінює фазу, але майже не змінює амплітуди.

    ### Від елемента до вібратора
    Поле елемента зі струмом $I$ на відстані $r$ від нього:
    $$dE_\theta = 30 I d\xi \sin\theta \left(\frac{jk}{r} + \frac{1}{r^2} - \frac{j}{kr^3}\right) e^{-jkr}$$
    У дальній зоні ($kr \gg 1$, $r \gg l$) є лише складова $E_\theta$, і в ній залишається перший доданок. Якщо $r$ відлічувати від середини вібратора, то
    $$dE = j \frac{60\pi I(\xi) d\xi}{\lambda r} \sin\theta \, e^{-jk(r - \xi \cos\theta)}$$
    Інтеграл від $-l$ до $l$ дає три множники: амплітудний, характеристику напрямленості $f(\theta)$ і фазовий.
    $$E = \frac{60 I_\text{п}}{r} \cdot f(\theta) \cdot j e^{-jkr}, \qquad f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}$$
    В екваторіальній площині $f(90^\circ) = 1 - \cos kl$. Для короткого вібратора ($l \ll \lambda$)
    $$|E| = \frac{30 I_A kl \sin\theta}{r}$$

    ### Типова помилка
    Кут $\theta$ відлічують **від осі** дроту. У загальній формулі стоїть струм у пучності $I_\text{п}$, а в останній — струм живлення $I_A$. Якщо $\theta$ задано в градусах, пам’ятайте, що $kl \cos\theta$ — у радіанах.
  en: |
    The dipole's field is the sum of the fields of its elements $d\xi$. Rays to a distant point are parallel, and the path from an element is shorter by $\xi \cos\theta$. This difference changes the phase, but hardly the amplitude.

    ### From an element to the dipole
    At the distance $r$ from an element with the current $I$,
    $$dE_\theta = 30 I d\xi \sin\theta \left(\frac{jk}{r} + \frac{1}{r^2} - \frac{j}{kr^3}\right) e^{-jkr}$$
    In the far zone ($kr \gg 1$, $r \gg l$), $E_\theta$ is the only component, and only its first term remains. With $r$ measured from the dipole's centre,
    $$dE = j \frac{60\pi I(\xi) d\xi}{\lambda r} \sin\theta \, e^{-jk(r - \xi \cos\theta)}$$
    The integral from $-l$ to $l$ has three factors: an amplitude, the pattern function $f(\theta)$, and a phase.
    $$E = \frac{60 I_\text{p}}{r} \cdot f(\theta) \cdot j e^{-jkr}, \qquad f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}$$
    Broadside, $f(90^\circ) = 1 - \cos kl$. For a short dipole ($l \ll \lambda$),
    $$|E| = \frac{30 I_A kl \sin\theta}{r}$$

    ### The usual trap
    $\theta$ is measured **from the axis** of the wire. The general formula takes the antinode current $I_\text{p}$, and the last one the feed current $I_A$. Even if $\theta$ is given in degrees, $kl \cos\theta$ is in radians.
theory_figure: pictures/path-difference.svg
problems:
  - id: three-factors
    title:
      uk: Три множники поля
      en: The three factors of the field
    tags: [field]
    difficulty: 1
    given:
      change:
        choose:
          - {value: current, text: {uk: збільшити амплітуду струму, en: the current's amplitude is raised}}
          - {value: angle, text: {uk: 'змінити кут $\theta$ за тієї самої відстані', en: '$\theta$ changes at the same distance'}}
          - value: phase
            text:
              uk: відсунути далеку точку спостереження ще на чверть довжини хвилі в тому самому напрямку
              en: a distant point of observation moves a quarter of a wavelength farther out
    text:
      uk: >-
        Поле вібратора в дальній зоні є добутком амплітудного множника, характеристики напрямленості та
        фазового множника.
      en: >-
        The far field of a dipole is the product of an amplitude factor, the pattern function and a phase
        factor.
    hints:
      - uk: Запишіть вираз для поля й подивіться, куди входить ця величина.
        en: Write the field out, and see where that quantity appears.
    solution:
      uk: >-
        Амплітудний множник $60 I_\text{п}/r$ не залежить від напрямку, характеристика напрямленості
        $f(\theta)$ залежить лише від кута та $kl$, а фазовий множник $j e^{-jkr}$ визначає фазу поля.
        {% if change == 'current' %}Струм входить лише в амплітудний множник.{% elif change == 'angle' %}Кут
        входить лише в характеристику напрямленості.{% else %}При $r \gg \lambda$ чверть хвилі майже не змінює
        $1/r$, але додає до $kr$ цілих 90°.{% endif %}
      en: >-
        The amplitude factor $60 I_\text{p}/r$ does not depend on direction, the pattern function
        $f(\theta)$ depends only on the angle and $kl$, and the phase factor $j e^{-jkr}$ sets the field's phase.
        {% if change == 'current' %}The current is in the amplitude factor alone.{% elif change == 'angle' %}The
        angle is in the pattern function alone.{% else %}For $r \gg \lambda$ a quarter of a wave hardly changes
        $1/r$, but adds a whole 90° to $kr$.{% endif %}
    ask:
      - id: factor
        prompt:
          uk: Який множник помітно зміниться, якщо {{ change }}?
          en: Which factor changes noticeably if {{ change }}?
        answer: size if change == 'current' else shape if change == 'angle' else delay
        options:
          size:
            uk: Амплітудний множник
            en: The amplitude factor
          shape:
            uk: Характеристика напрямленості
            en: The pattern function
          delay:
            uk: Фазовий множник
            en: The phase factor

  - id: broadside-field
    title:
      uk: Поле в екваторіальній площині
      en: The broadside field
    tags: [field]
    difficulty: 1
    given:
      x: {from: 0.15, to: 0.6, step: 0.01, symbol: 'l/\lambda'}
      Ip: {from: 0.5, to: 4, step: 0.5, unit: A, symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}}
      r: {choose: [1, 2, 4, 5, 8], unit: km}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
    text:
      uk: Вібратор із $l/\lambda$ = {{ x }} має струм у пучності {{ Ip }}.
      en: A dipole with $l/\lambda$ = {{ x }} has an antinode current of {{ Ip }}.
    hints:
      - uk: При $\theta = 90^\circ$ характеристика напрямленості дорівнює $1 - \cos kl$.
        en: At $\theta = 90^\circ$ the pattern function is $1 - \cos kl$.
    solution:
      uk: >-
        В екваторіальній площині шляхи від усіх елементів вібратора однакові, тому різниці ходу немає.
        {% if x <= 0.5 %}Струм уздовж вібратора синфазний, отже, поля елементів додаються.{% else %}Плече довше
        за $\lambda/2$, тому біля точок живлення струм зустрічний, і поле цих ділянок віднімається.{% endif %}
      en: >-
        Broadside, every element of the wire is equally far away, so there is no path difference.
        {% if x <= 0.5 %}The current is in phase all along, so the elements' fields add.{% else %}The arm is longer
        than $\lambda/2$, so the current next to the feed is reversed, and its field subtracts.{% endif %}
    ask:
      - id: E
        prompt:
          uk: Знайдіть напруженість поля $E$ в екваторіальній площині на відстані {{ r }}.
          en: Find the field strength $E$ broadside, at a distance of {{ r }}.
        answer: 60 * Ip * (1 - cos(kl)) / r
        unit: mV/m
        mistakes:
          - answer: 60 * Ip / r
            feedback:
              uk: Пропущено множник $1 - \cos kl$.
              en: You left out the factor $1 - \cos kl$.

  - id: field-at-angle
    title:
      uk: Поле в заданому напрямку
      en: The field in a given direction
    tags: [field]
    difficulty: 2
    given:
      x: {from: 0.3, to: 0.42, step: 0.01, symbol: 'l/\lambda'}
      I_A: {from: 0.5, to: 3, step: 0.5, unit: A}
      theta: {from: 35, to: 75, step: 5, unit: deg}
      r: {choose: [2, 3, 5, 10], unit: km}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
      Ip: {formula: I_A / sin(kl), unit: A, symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}}
      shape: {formula: (cos(kl * cos(theta)) - cos(kl)) / sin(theta), symbol: 'f(\theta)'}
    text:
      uk: >-
        Струм у точках живлення вібратора з $l/\lambda$ = {{ x }} дорівнює {{ I_A }}. Точку
        спостереження задано на рисунку.
      en: >-
        A dipole with $l/\lambda$ = {{ x }} has a feed current of {{ I_A }}. The figure gives the point of
        observation.
    figure: direction(theta, r)
    hints:
      - uk: У формулу поля входить струм у пучності.
        en: The field's formula takes the antinode current.
    solution:
      uk: Спочатку переходимо до струму в пучності, бо саме до нього віднесено характеристику напрямленості.
      en: The pattern function is referred to the antinode current, so find that current first.
    ask:
      - id: E
        prompt:
          uk: Знайдіть напруженість поля $E$ в цій точці.
          en: Find the field strength $E$ at that point.
        answer: 60 * Ip * shape / r
        unit: mV/m
        points: 2
        mistakes:
          - answer: 60 * I_A * shape / r
            feedback:
              uk: Ви вважали струм у точках живлення рівним струму в пучності, але $I_A = I_\text{п} \sin kl$.
              en: You took the feed current for the antinode current, but $I_A = I_\text{p} \sin kl$.
            credit: 50%
          - answer: 60 * Ip * pattern(x, 1, pi / 2 - theta) / r
            feedback:
              uk: Кут $\theta$ відлічують від осі вібратора, а не від екваторіальної площини.
              en: $\theta$ is measured from the wire's axis, not from broadside.

  - id: short-dipole-field
    title:
      uk: Поле короткого вібратора
      en: The field of a short dipole
    tags: [field]
    difficulty: 2
    given:
      f: {from: 3, to: 10, step: 0.5, unit: MHz}
      l: {from: 0.5, to: 1, step: 0.1, unit: m}
      I_A: {from: 1, to: 5, step: 1, unit: A}
      theta: {from: 30, to: 70, step: 10, unit: deg}
      r: {choose: [1, 2, 5], unit: km}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    text:
      uk: Короткий вібратор із плечем {{ l }} працює на частоті {{ f }}. Струм у точках живлення — {{ I_A }}.
      en: A short dipole with arms of {{ l }} works at {{ f }}. Its feed current is {{ I_A }}.
    hints:
      - uk: При $kl \ll 1$ поле пропорційне $\sin\theta$.
        en: For $kl \ll 1$ the field is proportional to $\sin\theta$.
    solution:
      uk: >-
        При $kl \ll 1$ маємо $f(\theta) \approx \frac{1}{2}(kl)^2 \sin\theta$ та $I_A \approx I_\text{п} kl$, тому
        поле, виражене через струм живлення, пропорційне першому степеню $kl$.
      en: >-
        For $kl \ll 1$, $f(\theta) \approx \frac{1}{2}(kl)^2 \sin\theta$ and $I_A \approx I_\text{p} kl$, so the
        field, written in terms of the feed current, goes as the first power of $kl$.
    ask:
      - id: E
        prompt:
          uk: Знайдіть напруженість поля $E$ на відстані {{ r }} під кутом $\theta$ = {{ theta }}.
          en: Find the field strength $E$ at a distance of {{ r }}, at $\theta$ = {{ theta }}.
        answer: 30 * I_A * kl * sin(theta) / r
        unit: mV/m
        mistakes:
          - answer: 30 * I_A * kl^2 * sin(theta) / r
            feedback:
              uk: Ви вважали струм у точках живлення рівним струму в пучності, але $I_A = I_\text{п} \sin kl$.
              en: You took the feed current for the antinode current, but $I_A = I_\text{p} \sin kl$.
            credit: 50%
          - answer: 60 * I_A * kl * sin(theta) / r
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.

  - id: radiated-power
    title:
      uk: Потужність випромінювання
      en: Radiated power
    tags: [field]
    difficulty: 1
    given:
      I_A: {from: 0.2, to: 4, step: 0.1, unit: A}
    steps:
      R: {formula: 'radiation_resistance(0.25, 1)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
    text:
      uk: Амплітуда струму в точках живлення півхвильового вібратора дорівнює {{ I_A }}.
      en: The feed current of a half-wave dipole has an amplitude of {{ I_A }}.
    hints:
      - uk: Де в півхвильового вібратора пучність струму?
        en: Where is the current antinode of a half-wave dipole?
    solution:
      uk: >-
        У півхвильового вібратора пучність збігається з точками живлення, тому заданий струм можна відразу
        підставити у формулу з $R_{\Sigma\Pi}$.
      en: >-
        A half-wave dipole has its antinode at the feed, so the given current goes straight into the formula
        with $R_{\Sigma\Pi}$.
    ask:
      - id: P
        prompt:
          uk: Яку потужність він випромінює?
          en: What power does it radiate?
        answer: I_A^2 * R / 2
        unit: W
        symbol: 'P_\Sigma'
        mistakes:
          - answer: I_A^2 * R
            feedback:
              uk: Струм задано амплітудним значенням, тому у формулі потужності є множник 1/2.
              en: The current is a peak value, so the power has a factor of 1/2.
            credit: 25%

  - id: range-for-field
    title:
      uk: Дальність зв’язку
      en: The range for a given field
    tags: [field, inverse]
    difficulty: 3
    given:
      P: {choose: [2, 5, 10, 20, 25, 50], unit: W, symbol: 'P_\Sigma'}
      E: {choose: [1, 2, 3, 4, 5], unit: mV/m}
    steps:
      R: {formula: 'radiation_resistance(0.5, 1)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
    text:
      uk: >-
        Хвильовий вібратор у вільному просторі випромінює потужність {{ P }}. Приймачеві потрібне поле з
        амплітудою щонайменше {{ E }}.
      en: A full-wave dipole in free space radiates {{ P }}. A receiver needs a field of at least {{ E }}.
    hints:
      - uk: Для хвильового вібратора $kl = \pi$.
        en: A full-wave dipole has $kl = \pi$.
    solution:
      uk: >-
        Струм у пучності знаходимо з потужності. У головному напрямку $f(90^\circ) = 1 - \cos\pi = 2$, тому
        $E = 120 I_\text{п}/r$.
      en: >-
        The power fixes the antinode current. In the main direction $f(90^\circ) = 1 - \cos\pi = 2$, so
        $E = 120 I_\text{p}/r$.
    ask:
      - id: Ip
        prompt:
          uk: Знайдіть струм у пучності.
          en: Find the antinode current.
        answer: sqrt(2 * P / R)
        unit: A
        symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}
        mistakes:
          - answer: sqrt(P / R)
            feedback:
              uk: Це діюче значення, а потрібна амплітуда, для якої $P_\Sigma = I_\text{п}^2 R_{\Sigma\Pi}/2$.
              en: That is the r.m.s. value; for the amplitude, $P_\Sigma = I_\text{p}^2 R_{\Sigma\Pi}/2$.
            credit: 25%
      - id: r
        prompt:
          uk: На якій найбільшій відстані можливе приймання?
          en: What is the greatest distance at which the receiver works?
        answer: 120 * Ip / E
        unit: km
        mistakes:
          - answer: 60 * Ip / E
            feedback:
              uk: Для хвильового вібратора $f_{\max} = 2$, а не 1.
              en: A full-wave dipole has $f_{\max} = 2$, not 1.

  - id: phase-lag
    title:
      uk: Фазовий множник
      en: The phase factor
    tags: [field]
    difficulty: 1
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      d: {from: 10, to: 35, step: 1, unit: cm, symbol: '\Delta r'}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Вібратор випромінює на частоті {{ f }}. Дві точки дальньої зони лежать на одному промені, причому
        друга на {{ d }} далі від вібратора, ніж перша.
      en: >-
        A dipole radiates at {{ f }}. Two points in its far field lie on the same ray, the second {{ d }}
        farther out than the first.
    hints:
      - uk: Фаза залежить від відстані через множник $e^{-jkr}$.
        en: The phase comes from the factor $e^{-jkr}$.
    solution:
      uk: На кожній довжині хвилі шляху фаза відстає на $2\pi$, тобто на 360°.
      en: The phase falls behind by $2\pi$, or 360°, for each wavelength travelled.
    ask:
      - id: lag
        prompt:
          uk: На скільки градусів поле в другій точці відстає за фазою?
          en: By how many degrees does the field at the second point lag?
        answer: 2 * pi * d / lam
        unit: deg
        symbol: '\Delta\varphi'
        mistakes:
          - answer: 2 * pi * d / lam * pi / 180
            feedback:
              uk: Це значення в радіанах.
              en: That is the value in radians.
            credit: 50%

  - id: element-field
    title:
      uk: Поле елемента струму
      en: The field of a current element
    tags: [field]
    difficulty: 1
    given:
      f: {from: 30, to: 150, step: 5, unit: MHz}
      d: {from: 1, to: 5, step: 0.5, unit: cm, symbol: '\Delta\xi'}
      I: {from: 0.5, to: 4, step: 0.5, unit: A}
      theta: {from: 20, to: 70, step: 5, unit: deg}
      r: {choose: [100, 200, 400, 500], unit: m}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Уздовж малого елемента вібратора завдовжки {{ d }} амплітуда струму стала й дорівнює {{ I }}.
        Частота — {{ f }}.
      en: Along a small element of a dipole, {{ d }} long, the current is a constant {{ I }}. The frequency is {{ f }}.
    hints:
      - uk: Поле елемента пропорційне струму, відносній довжині елемента та $\sin\theta$.
        en: An element's field is proportional to its current, to its length in wavelengths and to $\sin\theta$.
    solution:
      uk: >-
        Такий елемент є елементарним вібратором. Поле всього вібратора отримують, додаючи поля його елементів
        з урахуванням фаз.
      en: >-
        Such an element is a Hertzian dipole. The field of the whole dipole is the sum of its elements' fields,
        each with its phase.
    ask:
      - id: E
        prompt:
          uk: Знайдіть напруженість поля $E$ цього елемента на відстані {{ r }} під кутом $\theta$ = {{ theta }}.
          en: Find the field strength $E$ of this element {{ r }} away, at $\theta$ = {{ theta }}.
        answer: 60 * pi * I * d * sin(theta) / (lam * r)
        unit: mV/m
        mistakes:
          - answer: 60 * pi * I * d * cos(theta) / (lam * r)
            feedback:
              uk: Кут $\theta$ відлічують від осі вібратора, а не від екваторіальної площини.
              en: $\theta$ is measured from the wire's axis, not from broadside.
          - answer: 30 * pi * I * d * sin(theta) / (lam * r)
            feedback:
              uk: Так було б, якби струм спадав до кінців елемента, а він сталий.
              en: That would hold if the current fell to zero at the element's ends, but it is constant.

  - id: path-difference
    title:
      uk: Різниця ходу
      en: The path difference
    tags: [field]
    difficulty: 1
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      xi: {from: 12, to: 45, step: 1, unit: cm}
      theta: {choose: [20, 25, 30, 35, 55, 60, 65, 70], unit: deg}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Вібратор працює на частоті {{ f }}. Далека точка спостереження лежить під кутом $\theta$ = {{ theta }} до
        його осі. Розгляньте елемент на ближчому до неї плечі, за $\xi$ = {{ xi }} від центра.
      en: >-
        A dipole works at {{ f }}. A distant point lies at $\theta$ = {{ theta }} from its axis. Consider the
        element $\xi$ = {{ xi }} from the centre, on the arm that is nearer to that point.
    hints:
      - uk: Промені до далекої точки паралельні. Спроєктуйте відрізок $\xi$ на їхній напрямок.
        en: Rays to a distant point are parallel. Project the length $\xi$ on to them.
    solution:
      uk: >-
        У дальній зоні відстань від елемента дорівнює $r - \xi\cos\theta$. На амплітуду така різниця майже не
        впливає, а на фазу впливає суттєво: саме вона формує діаграму напрямленості.
      en: >-
        In the far field the element's distance is $r - \xi\cos\theta$. That difference hardly affects the
        amplitude, but it matters to the phase, and so shapes the pattern.
    ask:
      - id: dr
        prompt:
          uk: На скільки шлях від цього елемента коротший, ніж від центра вібратора?
          en: By how much is the path from this element shorter than that from the dipole's centre?
        answer: xi * cos(theta)
        unit: cm
        symbol: '\Delta r'
        mistakes:
          - answer: xi * sin(theta)
            feedback:
              uk: Кут $\theta$ відлічують від осі вібратора, а не від екваторіальної площини.
              en: $\theta$ is measured from the wire's axis, not from broadside.
      - id: lead
        prompt:
          uk: На скільки градусів поле елемента внаслідок цього випереджає за фазою поле від центра?
          en: By how many degrees does that make the element's field lead the field from the centre?
        answer: 2 * pi * dr / lam
        unit: deg
        modulo: 360
        symbol: '\Delta\varphi'
