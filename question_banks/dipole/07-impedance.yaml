title:
  uk: Вхідний опір
  en: Input impedance
theory:
  uk: |
    З боку клем вібратор схожий на розімкнену лінію завдовжки $l$, втрати якої — це випромінювання. Його вхідний опір $Z_A = R_A + jX_A$. Що товщий дріт, то нижчі піки опору і ширша смуга.

    ### Формули
    Хвильовий опір вібратора в омах:
    $$W_A = 276 \lg\frac{l}{a} - 120$$
    Наближено $X_A = -W_A \operatorname{ctg} kl$, а
    $$R_A = 80\pi^2 (h_\text{д}/\lambda)^2 \text{ при } l \le \lambda/4, \qquad R_A = R_{\Sigma\Pi}/\sin^2 kl \text{ при } l > \lambda/4$$
    Поблизу $l = \lambda/2$ ці вирази прямують до нескінченності. Там потрібен точніший, у якому $q = R_{\Sigma\Pi}/W_A$:
    $$Z_A = \frac{R_{\Sigma\Pi} - j (W_A/2)(1 - q^2) \sin 2kl}{\sin^2 kl + q^2 \cos^2 kl}$$
    Це теж модель: для півхвильового вібратора вона дає $X_A = 0$, тоді як метод наведених ЕРС дає +42,5 Ом.

    ### Типова помилка
    У формулах (9)–(12) лекції $l$ — **повна довжина**, тому там стоїть $kl/2$. Тут і в задачах $l$ — плече, тож ділити $kl$ навпіл не треба. У $W_A$ підставляйте плече й радіус (не діаметр), а логарифм беріть десятковий.
  en: |
    From its terminals a dipole looks like an open line of length $l$, whose loss is the radiation. Its input impedance is $Z_A = R_A + jX_A$. A thicker wire has lower peaks of impedance and a wider band.

    ### Formulas
    The dipole's wave impedance, in ohms:
    $$W_A = 276 \log_{10}\frac{l}{a} - 120$$
    Roughly, $X_A = -W_A \cot kl$, and
    $$R_A = 80\pi^2 (h_\text{eff}/\lambda)^2 \text{ for } l \le \lambda/4, \qquad R_A = R_{\Sigma\Pi}/\sin^2 kl \text{ for } l > \lambda/4$$
    Near $l = \lambda/2$ these go to infinity. There, use the more exact expression, with $q = R_{\Sigma\Pi}/W_A$:
    $$Z_A = \frac{R_{\Sigma\Pi} - j (W_A/2)(1 - q^2) \sin 2kl}{\sin^2 kl + q^2 \cos^2 kl}$$
    This too is a model: it gives $X_A = 0$ for a half-wave dipole, where the induced-EMF method gives +42.5 Ω.

    ### The usual trap
    In the lecture's formulas (9)–(12), $l$ is the **total length**, which is why they have $kl/2$. Here and in the problems $l$ is one arm, so do not halve $kl$. $W_A$ takes the arm, the radius (not the diameter), and the logarithm to base 10.
theory_figure:
  draw: impedance_curve(50, 500)
  caption: {uk: 'Крива 1: $l/a = 50$; крива 2: $l/a = 500$', en: 'Curve 1 has $l/a = 50$, and curve 2 has $l/a = 500$'}
problems:
  - id: wave-impedance
    title:
      uk: Хвильовий опір вібратора
      en: Wave impedance
    tags: [impedance]
    difficulty: 1
    given:
      l: {from: 0.3, to: 2.5, step: 0.1, unit: m}
      d: {choose: [2, 3, 4, 6, 8, 10, 12], unit: mm}
    steps:
      a: {formula: d / 2, unit: mm}
    text:
      uk: Плечі вібратора мають довжину {{ l }} і діаметр {{ d }}.
      en: The arms of a dipole are each {{ l }} long and {{ d }} in diameter.
    hints:
      - uk: Довжину й радіус виразіть в однакових одиницях.
        en: Put the length and the radius in the same unit.
    solution:
      uk: >-
        Вібратор можна розглядати як розведену двопровідну лінію. Що тонші плечі, то менша їхня погонна
        ємність і більший хвильовий опір.
      en: >-
        A dipole can be seen as a two-wire line that has been opened out. Thinner arms have less capacitance
        per length, and so a higher wave impedance.
    ask:
      - id: W
        prompt:
          uk: Знайдіть хвильовий опір вібратора.
          en: Find the dipole's wave impedance.
        answer: wave_impedance(l, a)
        unit: ohm
        symbol: W_A
        mistakes:
          - answer: wave_impedance(l, d)
            feedback:
              uk: У формулу входить радіус провідника, а не його діаметр.
              en: The formula takes the wire's radius, not its diameter.
            credit: 25%
          - answer: wave_impedance(2 * l, a)
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.

  - id: radius-for-impedance
    title:
      uk: Радіус за хвильовим опором
      en: The radius for a given wave impedance
    tags: [impedance, inverse]
    difficulty: 2
    given:
      l: {from: 0.4, to: 2, step: 0.1, unit: m}
      W: {from: 300, to: 560, step: 20, unit: ohm, symbol: W_A}
    steps:
      n: {formula: (W + 120) / 276, symbol: {uk: '\lg(l/a)', en: '\log_{10}(l/a)'}}
      slenderness: {formula: 10^n, symbol: l/a}
    text:
      uk: Хвильовий опір вібратора з плечем {{ l }} треба знизити до {{ W }}.
      en: A dipole with arms of {{ l }} must have its wave impedance lowered to {{ W }}.
    hints:
      - uk: Виразіть відношення $l/a$ з формули хвильового опору.
        en: Solve the wave impedance formula for $l/a$.
    solution:
      uk: >-
        Хвильовий опір залежить від радіуса логарифмічно, тому помітно знизити його можна, лише потовщивши
        плечі в кілька разів.
      en: >-
        The wave impedance depends on the radius logarithmically, so the arms must be several times thicker
        to lower it much.
    ask:
      - id: a
        prompt:
          uk: Яким має бути радіус $a$ плечей?
          en: What radius $a$ must the arms have?
        answer: l / slenderness
        unit: mm
        mistakes:
          - answer: 2 * l / slenderness
            feedback:
              uk: Це діаметр, або ж ви підставили повну довжину замість плеча.
              en: That is the diameter, or you used the total length for the arm.
            credit: 25%

  - id: impedance-short-arm
    title:
      uk: Вхідний опір при короткому плечі
      en: Input impedance with short arms
    tags: [impedance]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.1, to: 0.21, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
      a: {choose: [0.5, 1, 1.5, 2], unit: mm}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
      h: {formula: lam / pi * tan(kl / 2), unit: m, symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}}
      W: {formula: 'wave_impedance(l, a)', unit: ohm, symbol: W_A}
    text:
      uk: >-
        Вібратор, показаний на рисунку, працює на частоті {{ f }}. Скористайтеся наближеною формулою для
        $l \le \lambda/4$.
      en: The dipole in the figure works at {{ f }}. Use the rough formula for $l \le \lambda/4$.
    figure: dipole(l, a)
    hints:
      - uk: Активну складову знайдіть через діючу висоту, реактивну — як для розімкненої лінії.
        en: The resistance comes from the effective height, and the reactance is that of an open line.
    solution:
      uk: >-
        Плече коротше за $\lambda/4$, тому вібратор, як і коротка розімкнена лінія, має ємнісний опір.
        Активна складова зумовлена випромінюванням.
      en: >-
        The arm is shorter than $\lambda/4$, so like a short open line the dipole is capacitive. Its
        resistance is due to radiation.
    ask:
      - id: Z
        prompt:
          uk: Знайдіть вхідний опір.
          en: Find its input impedance.
        answer: 80 * pi^2 * (h / lam)^2 - j * W * cot(kl)
        type: complex
        unit: ohm
        points: 2
        symbol: Z_A
        mistakes:
          - answer: 80 * pi^2 * (l / lam)^2 - j * W * cot(kl)
            feedback:
              uk: Наближення $h_\text{д} \approx l$ придатне лише при $l \ll \lambda$.
              en: The approximation $h_\text{eff} \approx l$ holds only for $l \ll \lambda$.
            credit: 25%
          - answer: 80 * pi^2 * (h / lam)^2 + j * W * cot(kl)
            feedback:
              uk: 'Перевірте знак реактивної складової: ємнісний опір від’ємний, індуктивний — додатний.'
              en: 'Check the sign of the reactance: capacitive is negative and inductive is positive.'
            credit: 50%
          - answer: 80 * pi^2 * (h / lam)^2 - j * W * cot(kl / 2)
            feedback:
              uk: У формулі (9) лекції стоїть $kl/2$, бо там $l$ — повна довжина. Тут $l$ — плече, тож підставляйте $kl$.
              en: The lecture's formula (9) has $kl/2$ because its $l$ is the total length. Here $l$ is one arm, so use $kl$.

  - id: impedance-long-arm
    title:
      uk: Вхідний опір при довгому плечі
      en: Input impedance with long arms
    tags: [impedance]
    difficulty: 2
    given:
      lam: {from: 0.8, to: 4, step: 0.2, unit: m}
      ratio: {from: 0.29, to: 0.4, step: 0.01}
      l: {formula: ratio * lam, round: 0.1, unit: cm}
      a: {choose: [1, 1.5, 2, 3], unit: mm}
    steps:
      x: {formula: l / lam, symbol: 'l/\lambda'}
      kl: {formula: 2 * pi * l / lam, unit: rad}
      R: {formula: 'radiation_resistance(l, lam)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
      W: {formula: 'wave_impedance(l, a)', unit: ohm, symbol: W_A}
    text:
      uk: >-
        Вібратор із плечем {{ l }} і радіусом {{ a }} працює на хвилі {{ lam }}. Скористайтеся наближеною
        формулою для $l > \lambda/4$.
      en: >-
        A dipole with arms of {{ l }} and a radius of {{ a }} works at a wavelength of {{ lam }}. Use the
        rough formula for $l > \lambda/4$.
    hints:
      - uk: Опір із таблиці треба віднести до струму в точках живлення.
        en: Refer the table's resistance to the feed current.
    solution:
      uk: >-
        Між першим і другим резонансами $\operatorname{ctg} kl < 0$, тому реактивна складова індуктивна.
        Струм живлення менший за струм у пучності, тому активна складова більша за $R_{\Sigma\Pi}$.
      en: >-
        Between the first two resonances $\cot kl < 0$, so the reactance is inductive. The feed current is
        below the antinode current, so the resistance exceeds $R_{\Sigma\Pi}$.
    ask:
      - id: Z
        prompt:
          uk: Знайдіть вхідний опір.
          en: Find its input impedance.
        answer: R / sin(kl)^2 - j * W * cot(kl)
        type: complex
        unit: ohm
        points: 2
        symbol: Z_A
        mistakes:
          - answer: R - j * W * cot(kl)
            feedback:
              uk: Це значення віднесене до струму в пучності, а не до струму в точках живлення.
              en: That value is referred to the antinode current, not to the feed current.
            credit: 50%
          - answer: R / sin(kl)^2 + j * W * cot(kl)
            feedback:
              uk: 'Перевірте знак реактивної складової: ємнісний опір від’ємний, індуктивний — додатний.'
              en: 'Check the sign of the reactance: capacitive is negative and inductive is positive.'
            credit: 50%
          - answer: R / sin(kl / 2)^2 - j * W * cot(kl / 2)
            feedback:
              uk: У формулі (10) лекції стоїть $kl/2$, бо там $l$ — повна довжина. Тут $l$ — плече, тож підставляйте $kl$.
              en: The lecture's formula (10) has $kl/2$ because its $l$ is the total length. Here $l$ is one arm, so use $kl$.

  - id: impedance-lossy-line
    title:
      uk: Вхідний опір поблизу паралельного резонансу
      en: Input impedance near parallel resonance
    tags: [impedance]
    difficulty: 3
    given:
      x: {choose: [0.42, 0.43, 0.44, 0.45, 0.46, 0.47, 0.53, 0.54, 0.55, 0.56, 0.57, 0.58], symbol: 'l/\lambda'}
      W: {from: 450, to: 750, step: 25, unit: ohm, symbol: W_A}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
      R: {formula: 'radiation_resistance(x, 1)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
      q: R / W
      N:
        formula: sin(kl)^2 + q^2 * cos(kl)^2
        note: {uk: 'Спільний знаменник:', en: 'The common denominator:'}
    text:
      uk: Вібратор має $l/\lambda$ = {{ x }} і хвильовий опір {{ W }}. Скористайтеся точнішим виразом.
      en: A dipole has $l/\lambda$ = {{ x }} and a wave impedance of {{ W }}. Use the more exact expression.
    hints:
      - uk: Обидві складові мають спільний знаменник; обчисліть його першим.
        en: Both components share a denominator; work it out first.
    solution:
      uk: >-
        Поблизу $l = \lambda/2$ наближена формула прямує до нескінченності. Через випромінювання струм у
        вузлі не дорівнює нулю, і другий доданок знаменника це враховує.
      en: >-
        Near $l = \lambda/2$ the rough formula goes to infinity. Radiation keeps the current at a node from
        being zero, and the second term of the denominator allows for that.
    ask:
      - id: R_A
        prompt:
          uk: Знайдіть активну складову $R_A$ вхідного опору.
          en: Find the input resistance $R_A$.
        answer: R / N
        unit: ohm
        mistakes:
          - answer: R / sin(kl)^2
            feedback:
              uk: Це наближена формула; поблизу паралельного резонансу вона завищує опір.
              en: That is the rough formula, which is too high near parallel resonance.
      - id: X_A
        prompt:
          uk: Знайдіть реактивну складову $X_A$ (зі знаком).
          en: Find the input reactance $X_A$, with its sign.
        answer: -W * (1 - q^2) * sin(2 * kl) / (2 * N)
        unit: ohm
        mistakes:
          - answer: W * (1 - q^2) * sin(2 * kl) / (2 * N)
            feedback:
              uk: 'Перевірте знак реактивної складової: ємнісний опір від’ємний, індуктивний — додатний.'
              en: 'Check the sign of the reactance: capacitive is negative and inductive is positive.'
            credit: 50%

  - id: radius-effect
    title:
      uk: Вплив радіуса на вхідний опір
      en: The effect of the radius
    tags: [impedance]
    difficulty: 2
    given:
      s1: {choose: [30, 50, 80, 300, 500, 1000]}
      s2: {choose: [30, 50, 80, 300, 500, 1000]}
    require:
      - max(s1, s2) > 3 * min(s1, s2)
    text:
      uk: На рисунку показано складові вхідного опору двох вібраторів, що відрізняються лише товщиною плечей.
      en: >-
        The figure shows the input resistance and reactance of two dipoles that differ only in the thickness
        of their arms.
    figure: impedance_curve(s1, s2)
    hints:
      - uk: При паралельному резонансі опір дорівнює $W_A^2/R_{\Sigma\Pi}$.
        en: At parallel resonance the resistance is $W_A^2/R_{\Sigma\Pi}$.
    solution:
      uk: >-
        Товщі плечі мають менший хвильовий опір, тому піки обох складових нижчі. Опір повільніше змінюється
        з частотою, і смуга ширша. На рисунку нижчі піки має крива {% if s1 < s2 %}1{% else %}2{% endif %}.
      en: >-
        Thicker arms have a lower wave impedance, so both curves peak lower. The impedance changes more
        slowly with frequency, and the band is wider. In the figure, curve {% if s1 < s2 %}1{% else %}2{% endif %}
        has the lower peaks.
    ask:
      - id: thicker
        prompt:
          uk: Який вібратор товщий?
          en: Which dipole is the thicker?
        answer: first if s1 < s2 else second
        shuffle: false
        options:
          first:
            uk: Вібратор 1
            en: Dipole 1
          second:
            uk: Вібратор 2
            en: Dipole 2
      - id: band
        prompt:
          uk: Як потовщення плечей змінює робочу смугу частот?
          en: What do thicker arms do to the working band?
        answer: wider
        options:
          wider:
            uk: Розширює
            en: Widen it
          narrower:
            uk: Звужує
            en: Narrow it
          same:
            uk: Не змінює
            en: Nothing

  - id: loading-coil
    title:
      uk: Подовжувальна котушка
      en: A loading coil
    tags: [impedance]
    difficulty: 3
    given:
      f: {choose: [3.5, 7, 10, 14], unit: MHz}
      ratio: {from: 0.08, to: 0.18, step: 0.01}
      l: {formula: ratio * c / f, round: 0.1, unit: m}
      a: {choose: [1, 1.5, 2], unit: mm}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
      W: {formula: 'wave_impedance(l, a)', unit: ohm, symbol: W_A}
    text:
      uk: >-
        Укорочений вібратор із плечем {{ l }} і радіусом {{ a }} налаштовують у резонанс на частоті {{ f }}
        однією котушкою, увімкненою послідовно з ним у точках живлення.
      en: >-
        A shortened dipole with arms of {{ l }} and a radius of {{ a }} is tuned to resonance at {{ f }} by
        one coil in series with its terminals.
    hints:
      - uk: У резонансі $2\pi f L + X_A = 0$.
        en: At resonance $2\pi f L + X_A = 0$.
    solution:
      uk: >-
        Короткий вібратор має ємнісний опір. Котушка з таким самим за модулем індуктивним опором компенсує
        його.
      en: A short dipole is capacitive. A coil with an inductive reactance of the same size cancels that.
    ask:
      - id: X_A
        prompt:
          uk: За наближеною формулою знайдіть реактивну складову $X_A$ вхідного опору без котушки (зі знаком).
          en: By the rough formula, find the input reactance $X_A$ without the coil, with its sign.
        answer: -W * cot(kl)
        unit: ohm
        mistakes:
          - answer: W * cot(kl)
            feedback:
              uk: 'Перевірте знак реактивної складової: ємнісний опір від’ємний, індуктивний — додатний.'
              en: 'Check the sign of the reactance: capacitive is negative and inductive is positive.'
            credit: 50%
      - id: L
        prompt:
          uk: Знайдіть індуктивність котушки $L$.
          en: Find the coil's inductance $L$.
        answer: abs(X_A) / (2 * pi * f)
        unit: uH
        mistakes:
          - answer: abs(X_A) / f
            feedback:
              uk: У формулу індуктивного опору входить кутова частота $2\pi f$.
              en: Reactance depends on the angular frequency $2\pi f$.
