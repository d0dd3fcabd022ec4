# The tag `supplement` keeps these out of the pools of exams that were written without them.
title:
  uk: Векторний потенціал і ближня зона
  en: The vector potential and the near field
theory:
  uk: |
    Векторний потенціал напрямлений так само, як струм, тому потенціали елементів прямого дроту додавати легко. Поля з нього знаходять диференціюванням. Поблизу дроту вони переважно запасають енергію, а далеко від нього — переносять її.

    ### Елемент струму
    Для струму $I$ на відрізку $\Delta\xi$, набагато коротшому за $\lambda$ і за відстань $r$:
    $$A_z = \frac{\mu_0 I \Delta\xi}{4\pi r} e^{-jkr}$$
    $$H_\varphi = \frac{I \Delta\xi \sin\theta}{4\pi} \left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}$$
    $$E_\theta = 30 I \Delta\xi \sin\theta \left(\frac{jk}{r} + \frac{1}{r^2} - \frac{j}{kr^3}\right) e^{-jkr}$$
    При $kr = 1$, тобто на відстані $\lambda/(2\pi)$, три доданки однакові за модулем.

    - **Ближня зона**, $kr \ll 1$: переважають останні доданки, а $E$ і $H$ зсунуті за фазою на 90°. Є також складова $E_r$.
    - **Дальня зона**, $kr \gg 1$: $E$ і $H$ синфазні, а їхні амплітуди пов’язані рівністю $E = \omega |A_z| \sin\theta = 120\pi H$.

    ### Типова помилка
    Доданки мають різні фази, тому їх додають як **комплексні числа**, а не за модулем. Сам потенціал елемента від $\theta$ не залежить: $\sin\theta$ з’являється лише в полях.
  en: |
    The vector potential points along the current, so the potentials of the elements of a straight wire are easy to add. The fields are its derivatives. Near the wire they mostly store energy, and far from it they carry energy away.

    ### A current element
    For a current $I$ on a length $\Delta\xi$ that is much less than $\lambda$ and the distance $r$:
    $$A_z = \frac{\mu_0 I \Delta\xi}{4\pi r} e^{-jkr}$$
    $$H_\varphi = \frac{I \Delta\xi \sin\theta}{4\pi} \left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}$$
    $$E_\theta = 30 I \Delta\xi \sin\theta \left(\frac{jk}{r} + \frac{1}{r^2} - \frac{j}{kr^3}\right) e^{-jkr}$$
    At $kr = 1$, which is the distance $\lambda/(2\pi)$, the three terms are equal in size.

    - **The near zone**, $kr \ll 1$: the last terms are the largest, and $E$ and $H$ are 90° out of phase. There is also a component $E_r$.
    - **The far zone**, $kr \gg 1$: $E$ and $H$ are in phase, with amplitudes $E = \omega |A_z| \sin\theta = 120\pi H$.

    ### The usual trap
    The terms have different phases, so add them as **complex numbers**, not by their sizes. An element's potential does not depend on $\theta$: $\sin\theta$ appears only in the fields.
theory_figure:
  draw: plot([1 / x, 1 / x^2, 1 / x^3], x, 0.1, 10, 'kr', '', xscale='log', yscale='log')
  caption:
    uk: Відносні модулі першого, другого і третього доданків поля $E_\theta$
    en: The relative sizes of the first, second and third terms of $E_\theta$
problems:
  - id: element-potential
    title:
      uk: Потенціал елемента струму
      en: The potential of a current element
    tags: [potential, supplement]
    difficulty: 1
    given:
      f: {from: 30, to: 150, step: 5, unit: MHz}
      d: {from: 1, to: 5, step: 0.5, unit: cm, symbol: '\Delta\xi'}
      I: {from: 0.5, to: 4, step: 0.5, unit: A}
      theta: {choose: [20, 25, 30, 35, 55, 60, 65, 70], unit: deg}
      r: {choose: [100, 150, 200, 250, 400], unit: m}
    steps:
      mu0: {value: 4 * pi * 1e-7, unit: H/m, symbol: '\mu_0'}
    text:
      uk: |
        Уздовж малого елемента проводу завдовжки {{ d }} тече струм з амплітудою {{ I }} і частотою {{ f }}. Точка
        спостереження лежить у дальній зоні, на відстані {{ r }} під кутом $\theta$ = {{ theta }} до проводу.
      en: |
        A small element of wire, {{ d }} long, carries a current of {{ I }} at {{ f }}. A point in its far field
        lies {{ r }} away, at $\theta$ = {{ theta }} from the wire.
    hints:
      - uk: Потенціал напрямлений уздовж струму, а поле в дальній зоні перпендикулярне до променя.
        en: The potential points along the current, and the far field is at right angles to the ray.
    solution:
      uk: |
        Усі точки малого елемента однаково віддалені від спостерігача, тому інтеграл струму зводиться до добутку
        $I \Delta\xi$. Потенціал напрямлений уздовж проводу й від кута не залежить. У дальній зоні електричне поле
        пропорційне тій складовій потенціалу, що перпендикулярна до променя, тобто $A \sin\theta$.
      en: |
        All points of a small element are equally far from the observer, so the integral of the current is just
        $I \Delta\xi$. The potential points along the wire, and does not depend on the angle. Only its component
        $A \sin\theta$ across the ray makes the far electric field.
    ask:
      - id: A
        prompt:
          uk: Знайдіть амплітуду векторного потенціалу $A$ в цій точці.
          en: Find the amplitude $A$ of the vector potential at that point.
        answer: mu0 * I * d / (4 * pi * r)
        unit: pWb/m
        mistakes:
          - answer: mu0 * I * d * sin(theta) / (4 * pi * r)
            feedback:
              uk: Від кута залежить поле, а не потенціал.
              en: It is the field that depends on the angle, not the potential.
      - id: E
        prompt:
          uk: За потенціалом знайдіть напруженість електричного поля $E$.
          en: From the potential, find the electric field strength $E$.
        steps:
          omega: {formula: 2 * pi * f, unit: rad/s}
        answer: omega * A * sin(theta)
        unit: mV/m
        mistakes:
          - answer: omega * A * cos(theta)
            feedback:
              uk: Кут $\theta$ відлічують від осі вібратора, а не від екваторіальної площини.
              en: $\theta$ is measured from the wire's axis, not from broadside.
          - answer: f * A * sin(theta)
            feedback:
              uk: У формулу входить кутова частота $\omega = 2\pi f$.
              en: The formula has the angular frequency $\omega = 2\pi f$.

  - id: dipole-potential
    title:
      uk: Потенціал вібратора
      en: The potential of a dipole
    tags: [potential, supplement]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.29, to: 0.45, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
      Ip: {from: 0.5, to: 4, step: 0.5, unit: A, symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}}
      r: {choose: [200, 400, 500, 800], unit: m}
    steps:
      mu0: {value: 4 * pi * 1e-7, unit: H/m, symbol: '\mu_0'}
      lam: {formula: c / f, unit: m}
      k: {formula: 2 * pi / lam, unit: rad/m}
    text:
      uk: |
        Вібратор із плечем $l$ = {{ l }} працює на частоті {{ f }}. Струм у пучності дорівнює {{ Ip }}. Точка
        спостереження лежить в екваторіальній площині на відстані {{ r }}.
      en: |
        A dipole with arms of $l$ = {{ l }} works at {{ f }}. Its antinode current is {{ Ip }}. A point lies
        broadside to it, {{ r }} away.
    hints:
      - uk: Усі елементи вібратора однаково віддалені від цієї точки, тому інтегрувати треба сам струм.
        en: All elements of the dipole are equally far from that point, so only the current is left to integrate.
    solution:
      uk: |
        В екваторіальній площині різниці ходу немає, тому множник $e^{-jkr}/r$ виносимо за знак інтеграла. Для
        амплітуди маємо
        $$A = \frac{\mu_0}{4\pi r} \cdot 2 \int_0^l I_\text{п} \sin k(l - z)\, dz = \frac{\mu_0 I_\text{п} (1 - \cos kl)}{2\pi k r}.$$
        Тут увесь потенціал перпендикулярний до променя, тому $E = \omega A$. Оскільки $\omega\mu_0/k = 120\pi$ Ом,
        це те саме, що $60 I_\text{п} (1 - \cos kl)/r$.
      en: |
        Broadside there is no path difference, so the factor $e^{-jkr}/r$ comes out of the integral. The amplitude
        is
        $$A = \frac{\mu_0}{4\pi r} \cdot 2 \int_0^l I_\text{p} \sin k(l - z)\, dz = \frac{\mu_0 I_\text{p} (1 - \cos kl)}{2\pi k r}.$$
        Here the whole potential is across the ray, so $E = \omega A$. Since $\omega\mu_0/k = 120\pi$ Ω, that is the
        same as $60 I_\text{p} (1 - \cos kl)/r$.
    ask:
      - id: A
        prompt:
          uk: Знайдіть амплітуду векторного потенціалу $A$ в цій точці.
          en: Find the amplitude $A$ of the vector potential at that point.
        answer: mu0 * Ip * (1 - cos(k * l)) / (2 * pi * k * r)
        unit: pWb/m
        mistakes:
          - answer: mu0 * Ip * (1 - cos(k * l)) / (4 * pi * k * r)
            feedback:
              uk: Інтегрувати треба вздовж обох плечей.
              en: The integral runs along both arms.
            credit: 50%
          - answer: mu0 * Ip * 2 * l / (4 * pi * r)
            feedback:
              uk: Струм уздовж вібратора нерівномірний, тому його треба проінтегрувати.
              en: The current is not uniform along the dipole, so it must be integrated.
      - id: E
        prompt:
          uk: За потенціалом знайдіть напруженість електричного поля $E$.
          en: From the potential, find the electric field strength $E$.
        answer: 2 * pi * f * A
        unit: mV/m
        mistakes:
          - answer: f * A
            feedback:
              uk: У формулу входить кутова частота $\omega = 2\pi f$.
              en: The formula has the angular frequency $\omega = 2\pi f$.

  - id: near-zone-edge
    title:
      uk: Де закінчується ближня зона
      en: Where the near field ends
    tags: [near-field, supplement]
    difficulty: 1
    given:
      f: {from: 3, to: 30, step: 0.5, unit: MHz}
      p: {choose: [2, 4, 5, 8, 10], unit: '%'}
    steps:
      lam: {formula: c / f, unit: m}
      k: {formula: 2 * pi / lam, unit: rad/m}
    text:
      uk: |
        Малий елемент струму працює на частоті {{ f }}. Його магнітне поле має два доданки: поле випромінювання
        спадає як $1/r$, а поле індукції — як $1/r^2$.
      en: |
        A small current element works at {{ f }}. Its magnetic field has two terms: the radiation field falls as
        $1/r$, and the induction field as $1/r^2$.
    hints:
      - uk: Поділіть один доданок у виразі для $H_\varphi$ на інший.
        en: Divide one term of $H_\varphi$ by the other.
    solution:
      uk: |
        Амплітуди доданків відносяться як $1/r^2$ до $k/r$, тому $p = 1/(kr)$. При $kr \ll 1$ в магнітному полі
        переважає доданок $1/r^2$, а в електричному — доданок $-j/(kr^3)$. Множник $-j$ означає зсув фаз на
        $90^\circ$: енергія переважно коливається між полем і джерелом.
      en: |
        The amplitudes of the two terms are as $1/r^2$ to $k/r$, so $p = 1/(kr)$. For $kr \ll 1$ the largest term of
        the magnetic field is $1/r^2$, and that of the electric field is $-j/(kr^3)$. The factor $-j$ is a phase
        shift of $90^\circ$: the energy mostly swings between the field and its source.
    ask:
      - id: r
        prompt:
          uk: На якій відстані $r$ амплітуда поля індукції становить $p$ = {{ p }} амплітуди поля випромінювання?
          en: At what distance $r$ is the induction field's amplitude $p$ = {{ p }} of the radiation field's?
        answer: 1 / (k * p)
        unit: m
        mistakes:
          - answer: lam / p
            feedback:
              uk: Доданки однакові при $r = \lambda/(2\pi)$, а не при $r = \lambda$.
              en: The terms are equal at $r = \lambda/(2\pi)$, not at $r = \lambda$.
      - id: phase
        prompt:
          uk: Який зсув фаз між $E_\theta$ і $H_\varphi$ поблизу елемента, при $kr \ll 1$?
          en: What is the phase shift between $E_\theta$ and $H_\varphi$ close to the element, for $kr \ll 1$?
        answer: quarter
        options:
          none: {uk: 'Близький до $0^\circ$', en: 'Nearly $0^\circ$'}
          eighth: {uk: 'Близький до $45^\circ$', en: 'Nearly $45^\circ$'}
          quarter: {uk: 'Близький до $90^\circ$', en: 'Nearly $90^\circ$'}
          half: {uk: 'Близький до $180^\circ$', en: 'Nearly $180^\circ$'}
        mistakes:
          - answer: none
            feedback:
              uk: Синфазні вони в дальній зоні, де хвиля переносить енергію.
              en: They are in phase in the far field, where the wave carries energy away.

  - id: near-field-strength
    title:
      uk: Поле в ближній зоні
      en: The strength of the near field
    tags: [near-field, supplement]
    difficulty: 2
    given:
      f: {from: 1, to: 3, step: 0.1, unit: MHz}
      d: {from: 10, to: 40, step: 5, unit: cm, symbol: '\Delta\xi'}
      I: {from: 0.5, to: 4, step: 0.5, unit: A}
      ratio: {from: 0.05, to: 0.12, step: 0.01}
      r: {formula: ratio * c / f, round: 0.5, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      k: {formula: 2 * pi / lam, unit: rad/m}
    text:
      uk: |
        Уздовж малого елемента проводу завдовжки {{ d }} тече струм з амплітудою {{ I }} і частотою {{ f }}. Точка
        спостереження лежить в екваторіальній площині на відстані $r$ = {{ r }}.
      en: |
        A small element of wire, {{ d }} long, carries a current of {{ I }} at {{ f }}. A point lies broadside to
        it, $r$ = {{ r }} away.
    hints:
      - uk: Доданки мають різні фази, тому додавайте їх як комплексні числа.
        en: The terms differ in phase, so add them as complex numbers.
    solution:
      uk: |
        Тут $kr < 1$, тому потрібні всі три доданки. В екваторіальній площині є лише складова $E_\theta$, а
        $\sin\theta = 1$. Виносимо за дужки амплітуду $E_0$, яку дала б формула дальньої зони:
        $$E_\theta = E_0 \left[\frac{1}{kr} + j \left(1 - \frac{1}{(kr)^2}\right)\right] e^{-jkr}, \qquad E_0 = \frac{30 I \Delta\xi\, k}{r}.$$
        Амплітуда поля дорівнює модулю цього виразу.
      en: |
        Here $kr < 1$, so all three terms are needed. Broadside there is only the component $E_\theta$, and
        $\sin\theta = 1$. Take out the amplitude $E_0$ that the far-field formula would give:
        $$E_\theta = E_0 \left[\frac{1}{kr} + j \left(1 - \frac{1}{(kr)^2}\right)\right] e^{-jkr}, \qquad E_0 = \frac{30 I \Delta\xi\, k}{r}.$$
        The field's amplitude is the modulus of that expression.
    ask:
      - id: kr
        prompt:
          uk: Знайдіть електричну відстань $kr$.
          en: Find the electrical distance $kr$.
        answer: k * r
        symbol: kr
        mistakes:
          - answer: r / lam
            feedback:
              uk: Це $r/\lambda$; хвильове число містить ще множник $2\pi$.
              en: That is $r/\lambda$; the wavenumber has a factor of $2\pi$ too.
      - id: E
        prompt:
          uk: Знайдіть амплітуду напруженості електричного поля $E$ в цій точці.
          en: Find the amplitude $E$ of the electric field at that point.
        steps:
          E0: {formula: 30 * I * d * k / r, unit: mV/m}
        answer: E0 * sqrt(1 / kr^2 + (1 - 1 / kr^2)^2)
        unit: mV/m
        mistakes:
          - answer: E0
            feedback:
              uk: Це лише поле випромінювання; так можна тільки при $kr \gg 1$.
              en: That is the radiation field alone, which is enough only for $kr \gg 1$.
          - answer: E0 * (1 + 1 / kr + 1 / kr^2)
            feedback:
              uk: Доданки мають різні фази, тому їхні амплітуди додавати не можна.
              en: The terms differ in phase, so their amplitudes do not add.

  - id: derive-element-field
    title:
      uk: Магнітне поле з потенціалу
      en: The magnetic field from the potential
    tags: [derivation, supplement]
    difficulty: 3
    text:
      uk: |
        Малий елемент завдовжки $d$ зі струмом $I$ лежить на осі $z$. Його векторний потенціал має лише складову
        $A_z = \mu_0 I d\, e^{-jkr}/(4\pi r)$. Для такого потенціалу рівність
        $\vec H = \operatorname{rot} \vec A/\mu_0$ зводиться до
        $$H_\varphi = -\frac{\sin\theta}{\mu_0} \frac{\partial A_z}{\partial r}.$$
      en: |
        A small element of length $d$ lies on the $z$ axis and carries the current $I$. Its vector potential has
        only the component $A_z = \mu_0 I d\, e^{-jkr}/(4\pi r)$. For such a potential,
        $\vec H = \operatorname{curl} \vec A/\mu_0$ comes down to
        $$H_\varphi = -\frac{\sin\theta}{\mu_0} \frac{\partial A_z}{\partial r}.$$
    hints:
      - uk: Від $r$ залежать і експонента, і знаменник. Модуль експоненти дорівнює одиниці.
        en: Both the exponential and the denominator depend on $r$. The exponential has a modulus of 1.
    solution:
      uk: |
        **Довільна відстань.** Диференціюємо добуток $e^{-jkr}$ на $1/r$:
        $$\frac{\partial}{\partial r} \frac{e^{-jkr}}{r} = -\left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}, \qquad H_\varphi = \frac{I d \sin\theta}{4\pi} \left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}.$$
        Перший доданок — поле випромінювання, другий — поле індукції. Вони зсунуті за фазою на $90^\circ$, а
        $|e^{-jkr}| = 1$, тому
        $$H = |H_\varphi| = \frac{I d \sin\theta}{4\pi} \sqrt{\frac{k^2}{r^2} + \frac{1}{r^4}} = \frac{I d \sin\theta}{4\pi r^2} \sqrt{1 + k^2 r^2}.$$

        **Дальня зона.** При $kr \gg 1$ одиницею під коренем нехтуємо. Множимо на $120\pi$ і
        враховуємо, що $k = 2\pi/\lambda$:
        $$E = 120\pi \cdot \frac{I d k \sin\theta}{4\pi r} = \frac{30 I d k \sin\theta}{r} = \frac{60\pi I d \sin\theta}{\lambda r}.$$
      en: |
        **Any distance.** Differentiate the product of $e^{-jkr}$ and $1/r$:
        $$\frac{\partial}{\partial r} \frac{e^{-jkr}}{r} = -\left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}, \qquad H_\varphi = \frac{I d \sin\theta}{4\pi} \left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}.$$
        The first term is the radiation field, and the second the induction field. They are $90^\circ$ apart in
        phase, and $|e^{-jkr}| = 1$, so
        $$H = |H_\varphi| = \frac{I d \sin\theta}{4\pi} \sqrt{\frac{k^2}{r^2} + \frac{1}{r^4}} = \frac{I d \sin\theta}{4\pi r^2} \sqrt{1 + k^2 r^2}.$$

        **The far field.** For $kr \gg 1$ the 1 under the root is negligible. Multiply by $120\pi$,
        and use $k = 2\pi/\lambda$:
        $$E = 120\pi \cdot \frac{I d k \sin\theta}{4\pi r} = \frac{30 I d k \sin\theta}{r} = \frac{60\pi I d \sin\theta}{\lambda r}.$$
    ask:
      - id: H
        prompt:
          uk: Виведіть формулу для амплітуди магнітного поля $H$ на довільній відстані.
          en: Derive the amplitude $H$ of the magnetic field at any distance.
        type: expression
        variables: &element
          I: {from: 1, to: 3, unit: A}
          d: {from: 0.01, to: 0.04, unit: m}
          k: {from: 0.5, to: 2, unit: rad/m}
          r: {from: 0.5, to: 2, unit: m}
          theta: {from: 20, to: 75, unit: deg}
          lam: {formula: 2 * pi / k}
        answer: I * d * sin(theta) * sqrt(1 + k^2 * r^2) / (4 * pi * r^2)
        mistakes:
          - answer: I * d * k * sin(theta) / (4 * pi * r)
            feedback:
              uk: Це лише поле випромінювання; так можна тільки при $kr \gg 1$.
              en: That is the radiation field alone, which is enough only for $kr \gg 1$.
          - answer: I * d * sin(theta) * (1 + k * r) / (4 * pi * r^2)
            feedback:
              uk: Доданки мають різні фази, тому їхні амплітуди додавати не можна.
              en: The terms differ in phase, so their amplitudes do not add.
      - id: E
        prompt:
          uk: У дальній зоні $kr \gg 1$ і $E = 120\pi H$. Виведіть формулу для амплітуди $E$ в цій зоні.
          en: In the far field $kr \gg 1$ and $E = 120\pi H$. Derive the amplitude $E$ there.
        type: expression
        variables: *element
        answer: 30 * I * d * k * sin(theta) / r
        mistakes:
          - answer: 30 * I * d * sin(theta) / r^2
            feedback:
              uk: Це поле індукції; у дальній зоні переважає інший доданок.
              en: That is the induction field; far away the other term is the larger.
          - answer: 30 * I * d * k / r
            feedback:
              uk: Пропущено множник $\sin\theta$.
              en: You left out the factor $\sin\theta$.
