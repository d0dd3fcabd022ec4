title:
  uk: Несиметричний вібратор
  en: The monopole
theory:
  uk: |
    Несиметричний вібратор — це одне плече заввишки $l$ над провідною землею. Землю можна замінити дзеркальним зображенням плеча. Разом вони утворюють симетричний вібратор, тож над землею поле таке саме, а під нею поля немає.

    ### Порівняння із симетричним
    За того самого струму потужність іде лише в половину простору, а напруга на клемах удвічі менша. Тому порівняно із симетричним вібратором з таким самим плечем:

    - опір випромінювання, вхідний опір, хвильовий опір і діюча висота **удвічі менші**;
    - КСД **удвічі більший**;
    - резонанси ті самі, а основна хвиля $\lambda_0 = 4l$.

    $$R_\text{нс} = \frac{R_{\Sigma\Pi}}{2}, \qquad W_\text{нс} = 138 \lg\frac{l}{a} - 60, \qquad h_\text{д} = \frac{\lambda}{2\pi} \operatorname{tg}\frac{kl}{2}$$
    Тут $R_{\Sigma\Pi}$ — опір симетричного вібратора з таблиці чи графіка. Чвертьхвильовий штир має 36,6 Ом і $D = 3{,}28$; у короткого $h_\text{д} = l/2$. Усе це справджується для пласкої, безмежної та ідеально провідної землі.

    ### Типова помилка
    Висота штиря — це вже **плече**. Шукайте в таблиці саме $l/\lambda$, а навпіл діліть знайдений опір, а не висоту.
  en: |
    A monopole is one arm of height $l$ over conducting ground. The ground can be replaced by the arm's mirror image. The two make a dipole, so above the ground the field is the dipole's, and below it there is none.

    ### Compared with the dipole
    For the same current, the power goes into only half of space, and the voltage at the terminals is halved. So, compared with a dipole that has the same arm:

    - the radiation resistance, input impedance, wave impedance and effective height are **halved**;
    - the directivity is **doubled**;
    - the resonances are the same, and the fundamental wavelength is $\lambda_0 = 4l$.

    $$R_\text{mono} = \frac{R_{\Sigma\Pi}}{2}, \qquad W_\text{mono} = 138 \log_{10}\frac{l}{a} - 60, \qquad h_\text{eff} = \frac{\lambda}{2\pi} \tan\frac{kl}{2}$$
    Here $R_{\Sigma\Pi}$ is the dipole's resistance, from the table or the graph. A quarter-wave whip has 36.6 Ω and $D = 3.28$; a short one has $h_\text{eff} = l/2$. All this holds for flat, endless and perfectly conducting ground.

    ### The usual trap
    The whip's height is already **one arm**. Look up $l/\lambda$ itself in the table, and halve the resistance that you find, not the height.
theory_figure: pictures/monopole.svg
problems:
  - id: monopole-resistance
    title:
      uk: Опір випромінювання несиметричного вібратора
      en: Radiation resistance of a monopole
    tags: [monopole]
    difficulty: 1
    given:
      f: {from: 20, to: 60, step: 2, unit: MHz}
      ratio: {from: 0.26, to: 0.45, step: 0.01}
      l: {formula: ratio * c / f, round: 0.05, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      x: {formula: l / lam, symbol: 'l/\lambda'}
      R: {formula: 'radiation_resistance(l, lam)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
    text:
      uk: Несиметричний вібратор стоїть на ідеально провідній площині й працює на частоті {{ f }}.
      en: A monopole stands on a perfectly conducting plane and works at {{ f }}.
    figure: monopole(l)
    hints:
      - uk: Разом із дзеркальним зображенням він утворює симетричний вібратор із плечем $l$.
        en: With its image it makes a dipole whose arm is $l$.
    solution:
      uk: >-
        Над площиною поле таке саме, як у симетричного вібратора, але воно заповнює лише півпростір.
        Потужність, а отже, й опір удвічі менші, ніж $R_{\Sigma\Pi}$ симетричного вібратора.
      en: >-
        Above the plane the field is that of the dipole, but it fills only half of space. The power, and so
        the resistance, is half of the dipole's $R_{\Sigma\Pi}$.
    ask:
      - id: R_m
        prompt:
          uk: Знайдіть його опір випромінювання $R_\text{нс}$, віднесений до струму в пучності.
          en: Find its radiation resistance $R_\text{mono}$, referred to the antinode current.
        answer: R / 2
        symbol: {uk: 'R_\text{нс}', en: 'R_\text{mono}'}
        unit: ohm
        mistakes:
          - answer: R
            feedback:
              uk: Це значення для симетричного вібратора; у несиметричного воно вдвічі менше.
              en: That is the dipole's value; the monopole has half of it.
            credit: 25%

  - id: monopole-mast
    title:
      uk: Висота щогли
      en: The height of a mast
    tags: [monopole, inverse]
    difficulty: 1
    given:
      f: {from: 600, to: 1600, step: 25, unit: kHz}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Щогла середньохвильової радіостанції працює як несиметричний вібратор над ідеальною землею на
        частоті {{ f }}. Укороченням хвилі знехтуйте.
      en: >-
        The mast of a medium-wave station works as a monopole over perfect ground at {{ f }}. Neglect end
        effects.
    hints:
      - uk: Роль другого плеча відіграє дзеркальне зображення.
        en: The image takes the place of the second arm.
    solution:
      uk: >-
        Щогла разом зі своїм зображенням має утворити півхвильовий вібратор, тому її основна хвиля вчетверо
        більша за висоту.
      en: >-
        The mast and its image must make a half-wave dipole, so its fundamental wavelength is four times its
        height.
    ask:
      - id: l
        prompt:
          uk: За якої висоти $l$ щогла резонує на своїй основній хвилі?
          en: At what height $l$ does the mast resonate at its fundamental?
        answer: lam / 4
        unit: m
        mistakes:
          - answer: lam / 2
            feedback:
              uk: Це повна довжина симетричного вібратора.
              en: That is the total length of a dipole.
            credit: 25%

  - id: monopole-voltage
    title:
      uk: Штирова приймальна антена
      en: A receiving whip
    tags: [monopole]
    difficulty: 2
    given:
      f: {from: 27, to: 50, step: 1, unit: MHz}
      l: {from: 0.8, to: 1.6, step: 0.1, unit: m}
      E: {choose: [0.5, 1, 2, 4], unit: mV/m}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    text:
      uk: >-
        Вертикальний штир заввишки {{ l }} над ідеальною землею приймає хвилю частотою {{ f }}, яка
        поширюється вздовж землі. Напруженість повного вертикального поля біля штиря — {{ E }}.
      en: >-
        A vertical whip {{ l }} high over perfect ground receives a ground wave at {{ f }}. The total
        vertical field at the whip is {{ E }}.
    hints:
      - uk: Струм інтегрують лише вздовж самого штиря.
        en: The current is integrated along the whip alone.
    solution:
      uk: >-
        Площа під кривою струму вдвічі менша, ніж у симетричного вібратора з таким самим плечем, тому й
        діюча висота вдвічі менша.
      en: >-
        The area under the current curve is half that of a dipole with the same arm, and so is the effective
        height.
    ask:
      - id: h
        prompt:
          uk: Знайдіть діючу висоту самого штиря, віднесену до струму в основі.
          en: Find the effective height of the whip itself, referred to the base current.
        answer: lam / (2 * pi) * tan(kl / 2)
        unit: m
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: lam / pi * tan(kl / 2)
            feedback:
              uk: Це значення для симетричного вібратора; у несиметричного воно вдвічі менше.
              en: That is the dipole's value; the monopole has half of it.
            credit: 25%
      - id: U
        prompt:
          uk: Знайдіть напругу $U$ на розімкнених клемах.
          en: Find the open-circuit voltage $U$.
        answer: E * h
        unit: mV

  - id: monopole-from-dipole
    title:
      uk: Від симетричного вібратора до несиметричного
      en: From dipole to monopole
    tags: [monopole]
    difficulty: 2
    given:
      x: {from: 0.27, to: 0.42, step: 0.01}
      slenderness: {choose: [100, 200, 400]}
      R: {formula: 're(input_impedance(x, 1, x / slenderness))', round: 1, unit: ohm}
      X: {formula: 'im(input_impedance(x, 1, x / slenderness))', round: 1, unit: ohm}
      D: {formula: 'directivity_max(x, 1)', round: 0.01}
    text:
      uk: >-
        Симетричний вібратор має КСД {{ D }} і вхідний опір з активною складовою {{ R }} та реактивною
        +{{ X }}. Одне його плече встановили вертикально на ідеально провідній площині; частота та сама.
      en: >-
        A dipole has a directivity of {{ D }}, an input resistance of {{ R }} and a reactance of +{{ X }}.
        One of its arms is mounted vertically on a perfectly conducting plane, at the same frequency.
    hints:
      - uk: За того самого струму напруга між плечем і площиною вдвічі менша.
        en: For the same current, the voltage between the arm and the plane is halved.
    solution:
      uk: >-
        Площина проходить посередині зазору, тому напруга, а з нею і весь вхідний опір зменшуються вдвічі.
        Те саме поле створюється вдвічі меншою потужністю, тому КСД подвоюється.
      en: >-
        The plane cuts the gap in the middle, so the voltage, and with it the whole impedance, is halved.
        Half the power makes the same field, so the directivity doubles.
    ask:
      - id: Z
        prompt:
          uk: Знайдіть вхідний опір $Z_\text{нс}$ отриманого несиметричного вібратора.
          en: Find the input impedance $Z_\text{mono}$ of this monopole.
        answer: (R + j * X) / 2
        symbol: {uk: 'Z_\text{нс}', en: 'Z_\text{mono}'}
        type: complex
        unit: ohm
        mistakes:
          - answer: R / 2 + j * X
            feedback:
              uk: Удвічі зменшується і реактивна складова.
              en: The reactance is halved too.
      - id: D_m
        prompt:
          uk: Знайдіть його КСД $D_\text{нс}$ (у разах).
          en: Find its directivity $D_\text{mono}$, as a ratio.
        answer: 2 * D
        symbol: {uk: 'D_\text{нс}', en: 'D_\text{mono}'}
        mistakes:
          - answer: D / 2
            feedback:
              uk: Потужність зосереджено в півпросторі, тому КСД зростає.
              en: The power is confined to half of space, so the directivity rises.

  - id: monopole-wave-impedance
    title:
      uk: Хвильовий опір несиметричного вібратора
      en: Wave impedance of a monopole
    tags: [monopole]
    difficulty: 1
    given:
      l: {from: 1, to: 12, step: 0.5, unit: m}
      a: {choose: [2, 3, 5, 8, 12, 20], unit: mm}
    steps:
      W:
        formula: wave_impedance(l, a)
        unit: ohm
        symbol: W_A
        note: {uk: 'Для симетричного вібратора з таким плечем:', en: 'For a dipole with such an arm:'}
    text:
      uk: >-
        Вертикальний провід завдовжки {{ l }} і радіусом {{ a }} підвішено над ідеально провідною площиною;
        живлення подано між його нижнім кінцем і площиною.
      en: >-
        A vertical wire {{ l }} long and {{ a }} in radius hangs over a perfectly conducting plane,
        and is fed between its lower end and the plane.
    hints:
      - uk: Разом із дзеркальним зображенням провід утворює симетричний вібратор.
        en: With its image the wire makes a dipole.
    solution:
      uk: >-
        За того самого струму напруга між проводом і площиною вдвічі менша, ніж між плечима симетричного
        вібратора, тому й хвильовий опір удвічі менший.
      en: >-
        For the same current, the voltage between the wire and the plane is half of that between a dipole's
        arms, and so is the wave impedance.
    ask:
      - id: W_m
        prompt:
          uk: Знайдіть хвильовий опір $W_\text{нс}$ цього несиметричного вібратора.
          en: Find the wave impedance $W_\text{mono}$ of this monopole.
        answer: W / 2
        symbol: {uk: 'W_\text{нс}', en: 'W_\text{mono}'}
        unit: ohm
        mistakes:
          - answer: W
            feedback:
              uk: Це значення для симетричного вібратора; у несиметричного воно вдвічі менше.
              en: That is the dipole's value; the monopole has half of it.
            credit: 25%
