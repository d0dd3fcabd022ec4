# These carry no topic's tag, so a pool of numeric problems never draws a formula or an essay by surprise.
title:
  uk: Виведення формул
  en: Derivations
problems:
  - id: derive-height
    title:
      uk: Діюча висота з інтеграла
      en: Effective height from the integral
    tags: [derivation]
    difficulty: 2
    given:
      n: {choose: [2, 3, 4, 5, 6]}
    text:
      uk: >-
        Струм уздовж вібратора розподілений як $I(z) = I_\text{п} \sin k(l - |z|)$, де $k = 2\pi/\lambda$.
        Діюча висота — це інтеграл струму від $-l$ до $l$, поділений на струм, до якого її відносять.
      en: >-
        The current along a dipole is $I(z) = I_\text{p} \sin k(l - |z|)$, where $k = 2\pi/\lambda$.
        An effective height is the integral of the current from $-l$ to $l$, divided by the current that it is referred to.
    hints:
      - uk: Струм є парною функцією, тому досить проінтегрувати вздовж одного плеча й подвоїти результат.
        en: The current is an even function, so integrate along one arm and double the result.
    solution:
      uk: >-
        Струм парний, тому інтегруємо вздовж одного плеча й подвоюємо результат. Первісною для
        $\sin k(l - z)$ є $\frac{1}{k} \cos k(l - z)$. Струм у точках живлення дорівнює $I_\text{п} \sin kl$.
        Для внутрішньої ділянки змінюється лише верхня межа: це $l/n$, де $n$ = {{ n }}.
      en: >-
        The current is even, so integrate along one arm and double the result. An antiderivative of
        $\sin k(l - z)$ is $\frac{1}{k} \cos k(l - z)$. The feed current is $I_\text{p} \sin kl$.
        For the inner stretch only the upper limit changes: it is $l/n$, with $n$ = {{ n }}.
    ask:
      - id: h
        type: expression
        prompt:
          uk: Виведіть формулу для діючої висоти $h_\text{д}$, віднесеної до струму в точках живлення.
          en: Derive the effective height $h_\text{eff}$, referred to the feed current.
        variables: {k: {from: 1, to: 3, unit: rad/m}, l: {from: 0.1, to: 0.9, unit: m}, lam: {formula: 2 * pi / k}}
        answer: integrate(2 * sin(k * (l - z)), z, 0, l) / sin(k * l)
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: 2 * (1 - cos(k * l)) / k
            feedback:
              uk: Це значення віднесене до струму в пучності, а не до струму в точках живлення.
              en: That value is referred to the antinode current, not to the feed current.
            credit: 50%
          - answer: tan(k * l / 2) / k
            feedback:
              uk: Інтегрувати треба вздовж обох плечей.
              en: The integral runs along both arms.
            credit: 50%
      - id: inner
        type: expression
        prompt:
          uk: Виведіть формулу для внеску $h_1$, який дає в цю висоту ділянка $|z| < l/{{ n }}$.
          en: Derive the contribution $h_1$ to that height of the stretch $|z| < l/{{ n }}$.
        variables: {k: {from: 1, to: 3, unit: rad/m}, l: {from: 0.1, to: 0.9, unit: m}, lam: {formula: 2 * pi / k}}
        answer: integrate(2 * sin(k * (l - z)), z, 0, l / n) / sin(k * l)
        symbol: h_1
        mistakes:
          - answer: 2 * tan(k * l / 2) / (k * n)
            feedback:
              uk: Струм нерівномірний, тому внесок ділянки не пропорційний її довжині.
              en: The current is not uniform, so a stretch does not count in proportion to its length.
          - answer: integrate(sin(k * (l - z)), z, 0, l / n) / sin(k * l)
            feedback:
              uk: Інтегрувати треба вздовж обох плечей.
              en: The integral runs along both arms.
            credit: 50%

  - id: derive-loaded-height
    title:
      uk: Діюча висота навантаженого вібратора
      en: Effective height of a loaded dipole
    tags: [derivation]
    difficulty: 3
    text:
      uk: >-
        Ємнісні навантаження на кінцях вібратора діють як продовження кожного плеча на $b$, але самі не
        випромінюють. Тому при $|z| \le l$ струм дорівнює $I(z) = I_\text{п} \sin k(l + b - |z|)$.
      en: >-
        Capacitive loads at a dipole's tips act as if each arm were longer by $b$, but do not radiate. So for
        $|z| \le l$ the current is $I(z) = I_\text{p} \sin k(l + b - |z|)$.
    hints:
      - uk: Інтегруйте лише вздовж справжніх плечей і поділіть результат на $I(0)$.
        en: Integrate along the real arms only, and divide by $I(0)$.
    solution:
      uk: >-
        Інтегруємо струм уздовж справжніх плечей і ділимо на струм у точках живлення $I_\text{п} \sin k(l + b)$.
        При $b = 0$ результат переходить у формулу для звичайного вібратора. У короткого вібратора
        навантаження робить струм рівномірнішим, і діюча висота зростає від $l$ щонайбільше до $2l$.
      en: >-
        Integrate the current along the real arms, and divide by the feed current $I_\text{p} \sin k(l + b)$.
        For $b = 0$ the result is the plain dipole's. On a short dipole the loads make the current more uniform, and
        the effective height grows from $l$ to at most $2l$.
    ask:
      - id: h
        type: expression
        prompt:
          uk: Виведіть формулу для діючої висоти $h_\text{д}$, віднесеної до струму в точках живлення.
          en: Derive the effective height $h_\text{eff}$, referred to the feed current.
        variables:
          k: {from: 1, to: 2, unit: rad/m}
          l: {from: 0.2, to: 0.8, unit: m}
          b: {from: 0.1, to: 0.5, unit: m}
          lam: {formula: 2 * pi / k}
        answer: integrate(2 * sin(k * (l + b - z)), z, 0, l) / sin(k * (l + b))
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        points: 2
        mistakes:
          - answer: 2 * tan(k * (l + b) / 2) / k
            feedback:
              uk: Уявне продовження плеча не випромінює, тому верхня межа інтеграла дорівнює $l$.
              en: The imagined extension does not radiate, so the integral ends at $l$.
          - answer: 2 * (cos(k * b) - cos(k * (l + b))) / k
            feedback:
              uk: Це значення віднесене до струму в пучності, а не до струму в точках живлення.
              en: That value is referred to the antinode current, not to the feed current.
            credit: 50%

  - id: derive-charge
    title:
      uk: Заряд із рівняння неперервності
      en: The charge from continuity
    tags: [derivation]
    difficulty: 2
    text:
      uk: >-
        На плечі $z > 0$ струм дорівнює $i(z, t) = I \sin k(l - z) \cos\omega t$. Погонний заряд $q$ пов’язаний із
        ним рівнянням неперервності $\partial q/\partial t = -\partial i/\partial z$, тому
        $q(z, t) = Q(z) \sin\omega t$.
      en: >-
        On the arm $z > 0$ the current is $i(z, t) = I \sin k(l - z) \cos\omega t$. The charge per unit length $q$
        follows from continuity, $\partial q/\partial t = -\partial i/\partial z$, so $q(z, t) = Q(z) \sin\omega t$.
    hints:
      - uk: Підставте обидва вирази в рівняння; множник $\cos\omega t$ скоротиться.
        en: Put both expressions into the equation; the factor $\cos\omega t$ cancels.
    solution:
      uk: >-
        Ліворуч маємо $\omega Q(z) \cos\omega t$, тому $Q(z)$ — це похідна амплітуди струму за $z$ з
        протилежним знаком, поділена на $\omega$. Заряд найбільший на кінці плеча, де струм дорівнює нулю.
      en: >-
        The left side is $\omega Q(z) \cos\omega t$, so $Q(z)$ is minus the slope of the current's amplitude,
        divided by $\omega$. The charge is largest at the tip, where the current is zero.
    ask:
      - id: Q
        type: expression
        prompt:
          uk: Виведіть $Q(z)$.
          en: Derive $Q(z)$.
        variables:
          I: {from: 1, to: 3, unit: A}
          k: {from: 1, to: 3, unit: rad/m}
          l: {from: 0.6, to: 1, unit: m}
          z: {from: 0.1, to: 0.5, unit: m}
          omega: {from: 2, to: 5, unit: rad/s}
          lam: {formula: 2 * pi / k}
        answer: diff(-I * sin(k * (l - z)), z) / omega
        mistakes:
          - answer: -I * k * cos(k * (l - z)) / omega
            feedback:
              uk: Похідна аргументу $k(l - z)$ за $z$ від’ємна.
              en: The argument $k(l - z)$ has a negative derivative by $z$.
            credit: 50%
          - answer: I * cos(k * (l - z)) / omega
            feedback:
              uk: Пропущено похідну аргументу, тобто множник $k$.
              en: You left out the derivative of the argument, the factor $k$.

  - id: derive-pattern
    title:
      uk: Характеристика напрямленості з інтеграла
      en: The pattern from the integral
    tags: [derivation]
    difficulty: 3
    text:
      uk: >-
        Додавши поля елементів обох плечей з урахуванням різниці ходу, для парного розподілу струму отримують
        $E = 60 I_0 f(\theta)/r$, де $$f(\theta) = k \sin\theta \int_0^l \frac{I(z)}{I_0} \cos(kz \cos\theta)\, dz.$$
      en: >-
        Adding the fields of the elements of both arms, with their path differences, gives
        $E = 60 I_0 f(\theta)/r$ for an even current, where
        $$f(\theta) = k \sin\theta \int_0^l \frac{I(z)}{I_0} \cos(kz \cos\theta)\, dz.$$
    hints:
      - uk: Кут $\theta$ під інтегралом сталий. Добуток синуса й косинуса перетворіть на суму.
        en: Inside the integral $\theta$ is a constant. Turn a product of a sine and a cosine into a sum.
    solution:
      uk: >-
        Для рівномірного струму інтегруємо сам косинус. Для синусоїдного користуємося тотожністю
        $2 \sin\alpha \cos\beta = \sin(\alpha + \beta) + \sin(\alpha - \beta)$; після зведення дробів у знаменнику
        з’являється $1 - \cos^2\theta = \sin^2\theta$, і сам інтеграл дорівнює
        $\dfrac{\cos(kl \cos\theta) - \cos kl}{k \sin^2\theta}$.
      en: >-
        For the uniform current, integrate the cosine alone. For the sinusoidal one use
        $2 \sin\alpha \cos\beta = \sin(\alpha + \beta) + \sin(\alpha - \beta)$; adding the fractions leaves
        $1 - \cos^2\theta = \sin^2\theta$ in the denominator, and the integral itself is
        $\dfrac{\cos(kl \cos\theta) - \cos kl}{k \sin^2\theta}$.
    ask:
      - id: uniform
        type: expression
        prompt:
          uk: Виведіть $f(\theta)$ для рівномірного струму, $I(z) = I_0$.
          en: Derive $f(\theta)$ for a uniform current, $I(z) = I_0$.
        variables: &wire
          k: {from: 2, to: 4, unit: rad/m}
          l: {from: 0.3, to: 0.7, unit: m}
          theta: {from: 20, to: 75, unit: deg}
          lam: {formula: 2 * pi / k}
        answer: integrate(k * sin(theta) * cos(k * z * cos(theta)), z, 0, l)
        symbol: 'f(\theta)'
        mistakes:
          - answer: k * l * sin(theta)
            feedback:
              uk: Не враховано різницю ходу; так можна лише при $kl \ll 1$.
              en: That leaves out the path difference, which is allowed only for $kl \ll 1$.
          - answer: sin(theta) * sin(k * l * cos(theta))
            feedback:
              uk: Інтегруючи, треба поділити на весь коефіцієнт при $z$, тобто на $k \cos\theta$.
              en: Integrating divides by the whole coefficient of $z$, which is $k \cos\theta$.
      - id: sinusoidal
        type: expression
        prompt:
          uk: Виведіть $f(\theta)$ для струму $I(z) = I_0 \sin k(l - z)$.
          en: Derive $f(\theta)$ for the current $I(z) = I_0 \sin k(l - z)$.
        variables: *wire
        answer: (cos(k * l * cos(theta)) - cos(k * l)) / sin(theta)
        symbol: 'f(\theta)'
        mistakes:
          - answer: (cos(k * l * cos(theta)) - cos(k * l)) / sin(theta)^2
            feedback:
              uk: Пропущено множник $\sin\theta$ перед інтегралом.
              en: You left out the factor $\sin\theta$ before the integral.
          - answer: (1 - cos(k * l)) * sin(theta)
            feedback:
              uk: Не враховано різницю ходу; так можна лише при $kl \ll 1$.
              en: That leaves out the path difference, which is allowed only for $kl \ll 1$.

  - id: derive-short-limit
    title:
      uk: Границя короткого вібратора
      en: The short dipole's limit
    tags: [derivation]
    difficulty: 2
    text:
      uk: >-
        Позначимо $x = kl$. Характеристика напрямленості вібратора дорівнює
        $f(\theta) = [\cos(x \cos\theta) - \cos x]/\sin\theta$. Для короткого вібратора $x \to 0$, і
        $f(\theta) \approx x^2 g(\theta)$.
      en: >-
        Let $x = kl$. A dipole's pattern function is $f(\theta) = [\cos(x \cos\theta) - \cos x]/\sin\theta$.
        For a short dipole $x \to 0$, and $f(\theta) \approx x^2 g(\theta)$.
    hints:
      - uk: Для малого аргументу $\cos u \approx 1 - u^2/2$.
        en: For a small argument, $\cos u \approx 1 - u^2/2$.
    solution:
      uk: >-
        Замінюємо обидва косинуси за формулою $\cos u \approx 1 - u^2/2$. У чисельнику залишається
        $\frac{1}{2} x^2 \sin^2\theta$, тож короткий вібратор має діаграму елементарного.
      en: >-
        Replace both cosines by $\cos u \approx 1 - u^2/2$. That leaves $\frac{1}{2} x^2 \sin^2\theta$ in the
        numerator, so a short dipole has the pattern of a current element.
    ask:
      - id: g
        type: expression
        prompt:
          uk: Знайдіть $g(\theta)$.
          en: Find $g(\theta)$.
        variables: {theta: {from: 15, to: 80, unit: deg}}
        answer: limit((cos(x * cos(theta)) - cos(x)) / (x^2 * sin(theta)), x, 0)
        symbol: 'g(\theta)'
        mistakes:
          - answer: sin(theta)
            feedback:
              uk: У розкладі косинуса є множник 1/2.
              en: The cosine's series has a factor of 1/2.
            credit: 50%
          - answer: sin(theta)^2 / 2
            feedback:
              uk: Це лише чисельник; його ще треба поділити на $\sin\theta$.
              en: That is only the numerator, which is still to be divided by $\sin\theta$.
      - id: D
        prompt:
          uk: Знайдіть КСД короткого вібратора за означенням, $D = 2 g^2(90^\circ) / \int_0^\pi g^2(\theta) \sin\theta\, d\theta$.
          en: Find the short dipole's directivity from the definition, $D = 2 g^2(90^\circ) / \int_0^\pi g^2(\theta) \sin\theta\, d\theta$.
        answer: 2 / integrate(sin(theta)^3, theta, 0, pi)
        mistakes:
          - answer: 4 / pi
            feedback:
              uk: Під інтегралом пропущено множник $\sin\theta$ з елемента площі сфери.
              en: The integral lacks the factor $\sin\theta$ of the sphere's element of area.

  - id: derive-short-resistance
    title:
      uk: Опір короткого вібратора з потоку потужності
      en: A short dipole's resistance from the power flow
    tags: [derivation]
    difficulty: 2
    given:
      alpha: {from: 30, to: 75, step: 1, unit: deg}
    text:
      uk: >-
        Поле короткого вібратора дорівнює $E = 30 I_A kl \sin\theta / r$, а густина потоку потужності —
        $E^2/(240\pi)$. Смуга сфери між кутами $\theta$ і $\theta + d\theta$ має площу $2\pi r^2 \sin\theta\, d\theta$.
      en: >-
        A short dipole's field is $E = 30 I_A kl \sin\theta / r$, and the power density is $E^2/(240\pi)$. The band
        of a sphere between $\theta$ and $\theta + d\theta$ has the area $2\pi r^2 \sin\theta\, d\theta$.
    hints:
      - uk: Інтеграл від $\sin^3\theta$ береться підстановкою $u = \cos\theta$.
        en: The substitution $u = \cos\theta$ solves the integral of $\sin^3\theta$.
    solution:
      uk: >-
        Крізь смугу проходить потужність $\frac{15}{2} I_A^2 (kl)^2 \sin^3\theta\, d\theta$. Інтегруємо її по всій
        сфері й прирівнюємо до $I_A^2 R_{\Sigma A}/2$. Частку потужності дає той самий інтеграл у вужчих межах.
      en: >-
        The power through a band is $\frac{15}{2} I_A^2 (kl)^2 \sin^3\theta\, d\theta$. Integrate it over the sphere,
        and equate it to $I_A^2 R_{\Sigma A}/2$. The same integral between narrower limits gives the share.
    ask:
      - id: R
        type: expression
        prompt:
          uk: Виведіть формулу для опору випромінювання $R_{\Sigma A}$ в омах, віднесеного до струму $I_A$.
          en: Derive the radiation resistance $R_{\Sigma A}$ in ohms, referred to the current $I_A$.
        variables: {k: {from: 0.5, to: 2, unit: rad/m}, l: {from: 0.05, to: 0.2, unit: m}, lam: {formula: 2 * pi / k}}
        answer: integrate(15 * (k * l)^2 * sin(theta)^3, theta, 0, pi)
        symbol: 'R_{\Sigma A}'
        mistakes:
          - answer: 10 * (k * l)^2
            feedback:
              uk: Струм задано амплітудним значенням, тому у формулі потужності є множник 1/2.
              en: The current is a peak value, so the power has a factor of 1/2.
            credit: 25%
          - answer: 15 * pi * (k * l)^2 / 2
            feedback:
              uk: Під інтегралом пропущено множник $\sin\theta$ з елемента площі сфери.
              en: The integral lacks the factor $\sin\theta$ of the sphere's element of area.
      - id: share
        prompt:
          uk: Яка частка $p$ усієї потужності випромінюється в конус $\theta < \alpha$, якщо $\alpha$ = {{ alpha }}?
          en: What share $p$ of all the power goes into the cone $\theta < \alpha$, for $\alpha$ = {{ alpha }}?
        answer: 3 / 4 * integrate(sin(theta)^3, theta, 0, alpha)
        unit: '%'
        symbol: p

  - id: derive-van-der-pol
    title:
      uk: Інтеграл Ван дер Поля
      en: Van der Pol's integral
    tags: [derivation]
    difficulty: 3
    given:
      x: {from: 0.15, to: 0.45, step: 0.005, symbol: 'l/\lambda'}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
    text:
      uk: >-
        Формула Ван дер Поля є значенням інтеграла $R_{\Sigma\Pi} = 60 \int_0^\pi f^2(\theta) \sin\theta\, d\theta$.
        Підстановка $u = \cos\theta$ зводить його до $120 \int_0^1 g(u)\, du$, причому $g(1) = 0$.
      en: >-
        Van der Pol's formula is the value of $R_{\Sigma\Pi} = 60 \int_0^\pi f^2(\theta) \sin\theta\, d\theta$. The
        substitution $u = \cos\theta$ turns that into $120 \int_0^1 g(u)\, du$, with $g(1) = 0$.
    hints:
      - uk: Врахуйте, що $du = -\sin\theta\, d\theta$ і $\sin^2\theta = 1 - u^2$.
        en: Note that $du = -\sin\theta\, d\theta$ and $\sin^2\theta = 1 - u^2$.
    solution:
      uk: >-
        Множник $\sin\theta$ входить у $du$, а знаменник $\sin^2\theta$ перетворюється на $1 - u^2$. Первісна не є
        елементарною функцією, тому й потрібні Si та Ci. Проте функція гладка, і вже три її значення дають оцінку,
        близьку до точного інтеграла, який наведено в таблиці $R_{\Sigma\Pi}$.
      en: >-
        The factor $\sin\theta$ goes into $du$, and the denominator $\sin^2\theta$ becomes $1 - u^2$. The antiderivative
        is not elementary, hence Si and Ci. But the function is smooth, and three of its values already come close
        to the exact integral, which the table of $R_{\Sigma\Pi}$ gives.
    solution_figure: plot((cos(kl * u) - cos(kl))^2 / (1 - u^2), u, 0, 0.999, 'u', 'g')
    ask:
      - id: g
        type: expression
        prompt:
          uk: Запишіть $g(u)$.
          en: Write down $g(u)$.
        variables:
          k: {from: 2, to: 4, unit: rad/m}
          l: {from: 0.3, to: 0.7, unit: m}
          u: {from: 0.1, to: 0.8}
        answer: (cos(k * l * u) - cos(k * l))^2 / (1 - u^2)
        symbol: g(u)
        mistakes:
          - answer: (cos(k * l * u) - cos(k * l))^2 / sqrt(1 - u^2)
            feedback:
              uk: Множник $\sin\theta$ уже ввійшов у $du$.
              en: The factor $\sin\theta$ has already gone into $du$.
          - answer: (cos(k * l * u) - cos(k * l)) / sqrt(1 - u^2)
            feedback:
              uk: Потужність пропорційна квадрату поля.
              en: Power goes as the square of the field.
      - id: R_S
        prompt:
          uk: >-
            Для $l/\lambda$ = {{ x }} оцініть опір за формулою Сімпсона, $R_S = 20 [g(0) + 4 g(0{,}5) + g(1)]$.
          en: For $l/\lambda$ = {{ x }}, estimate the resistance by Simpson's rule, $R_S = 20 [g(0) + 4 g(0.5) + g(1)]$.
        steps:
          g0: {formula: (1 - cos(kl))^2, symbol: g(0)}
          g5: {formula: (cos(kl / 2) - cos(kl))^2 / 0.75, symbol: {uk: 'g(0{,}5)', en: g(0.5)}}
        answer: 20 * (g0 + 4 * g5)
        unit: ohm
        tolerance: 0.5%
      - id: R
        prompt:
          uk: Знайдіть точне значення інтеграла $R_{\Sigma\Pi}$ для цього вібратора.
          en: Find the exact value $R_{\Sigma\Pi}$ of the integral for this dipole.
        answer: radiation_resistance(x, 1)
        unit: ohm
        tolerance: 0.5%
        symbol: 'R_{\Sigma\Pi}'

  - id: derive-best-length
    title:
      uk: Найкраща довжина
      en: The best length
    tags: [derivation]
    difficulty: 3
    given:
      f: {from: 50, to: 450, step: 5, unit: MHz}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Вібратор випромінює сталу потужність $P$ на частоті {{ f }}. Треба вибрати плече $l$ між $0{,}5\lambda$ і
        $0{,}75\lambda$ так, щоб поле в екваторіальній площині на відстані $r$ було найбільшим. Нехай $R$ — опір
        випромінювання, віднесений до струму в пучності.
      en: >-
        A dipole radiates a fixed power $P$ at {{ f }}. Its arm $l$ is to be chosen between $0.5\lambda$ and
        $0.75\lambda$ so that the broadside field at a distance $r$ is greatest. Let $R$ be the radiation resistance
        referred to the antinode current.
    hints:
      - uk: Виразіть струм у пучності через потужність. Потім обчисліть $(1 - \cos kl)^2/R$ для кількох рядків таблиці.
        en: Write the antinode current in terms of the power. Then try $(1 - \cos kl)^2/R$ for a few entries of the table.
    solution:
      uk: >-
        Струм у пучності дорівнює $\sqrt{2P/R}$, тому квадрат поля пропорційний $(1 - \cos kl)^2/R$, тобто КСД.
        Після $l = \lambda/2$ чисельник спадає, але опір спочатку спадає швидше. Максимум пологий; вручну його
        знаходять, перебираючи значення з таблиці.
      en: >-
        The antinode current is $\sqrt{2P/R}$, so the square of the field goes as $(1 - \cos kl)^2/R$, which is the
        directivity. Past $l = \lambda/2$ the numerator falls, but at first the resistance falls faster. The peak is
        flat; by hand it is found by trying entries of the table.
    solution_figure: directivity_curve(best)
    ask:
      - id: E
        type: expression
        prompt:
          uk: Виведіть формулу для амплітуди поля $E$ в екваторіальній площині.
          en: Derive the amplitude $E$ of the broadside field.
        variables:
          P: {from: 1, to: 9, unit: W}
          R: {from: 80, to: 200, unit: ohm}
          k: {from: 2, to: 3, unit: rad/m}
          l: {from: 0.8, to: 1.4, unit: m}
          r: {from: 100, to: 900, unit: m}
        answer: 60 * sqrt(2 * P / R) * (1 - cos(k * l)) / r
        mistakes:
          - answer: 60 * sqrt(P / R) * (1 - cos(k * l)) / r
            feedback:
              uk: Це діюче значення, а не амплітуда.
              en: That is the r.m.s. value, not the amplitude.
            credit: 25%
          - answer: 60 * sqrt(2 * P / R) / r
            feedback:
              uk: Пропущено множник $1 - \cos kl$.
              en: You left out the factor $1 - \cos kl$.
      - id: arm
        prompt:
          uk: За таблицею $R_{\Sigma\Pi}$ знайдіть найкращу довжину плеча.
          en: With the table of $R_{\Sigma\Pi}$, find the best length of an arm.
        steps:
          best: {formula: 'argmax((1 - cos(2 * pi * x))^2 / radiation_resistance(x, 1), x, 0.5, 0.75)', symbol: 'l/\lambda'}
        answer: best * lam
        unit: m
        tolerance: 2.5%
        symbol: l
        mistakes:
          - answer: lam / 2
            feedback:
              uk: Так поле найбільше за сталого струму, а стала тут потужність.
              en: That gives the greatest field for a fixed current, but it is the power that is fixed.

  - id: derive-beamwidth
    title:
      uk: Ширина пелюстки з рівняння
      en: Beamwidth from the equation
    tags: [derivation]
    difficulty: 3
    given:
      x: {from: 0.2, to: 0.5, step: 0.005, symbol: 'l/\lambda'}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
    text:
      uk: >-
        Вібратор має $l/\lambda$ = {{ x }}. На межі головної пелюстки густина потоку потужності вдвічі менша, ніж в
        екваторіальній площині.
      en: A dipole has $l/\lambda$ = {{ x }}. At the edge of its main lobe the power density is half its broadside value.
    hints:
      - uk: Обчисліть $f(\theta)$ для 50°, 60° і 70°, а потім уточніть корінь інтерполяцією.
        en: Evaluate $f(\theta)$ at 50°, 60° and 70°, and then interpolate.
    solution:
      uk: >-
        Половині потужності відповідає поле, менше в $\sqrt{2}$ разів. Рівняння для кута не розв’язується в
        елементарних функціях, тому корінь знаходимо підбором. Пелюстка симетрична відносно $\theta = 90^\circ$.
      en: >-
        Half the power means a field smaller by $\sqrt{2}$. The equation for the angle has no closed solution, so
        find its root by trial. The lobe is symmetric about $\theta = 90^\circ$.
    solution_figure: pattern_beamwidth(x, 1)
    ask:
      - id: edge
        prompt:
          uk: Складіть рівняння та знайдіть підбором кут $\theta_1 < 90^\circ$ цієї межі.
          en: Set up the equation, and find by trial the angle $\theta_1 < 90^\circ$ of that edge.
        steps:
          level: {formula: (1 - cos(kl)) / sqrt(2), symbol: 'f(\theta_1)'}
        answer: solve((cos(kl * cos(theta)) - cos(kl)) / sin(theta) == level, theta, pi / 6, pi / 2)
        unit: deg
        tolerance: 1
        symbol: '\theta_1'
        mistakes:
          - answer: solve((cos(kl * cos(theta)) - cos(kl)) / sin(theta) == (1 - cos(kl)) / 2, theta, pi / 6, pi / 2)
            feedback:
              uk: Удвічі менша потужність, а поле менше лише в $\sqrt{2}$ разів.
              en: It is the power that is halved; the field falls only by $\sqrt{2}$.
      - id: width
        prompt:
          uk: Знайдіть ширину головної пелюстки за рівнем половинної потужності.
          en: Find the half-power beamwidth.
        answer: pi - 2 * edge
        unit: deg
        tolerance: 2
        symbol: {uk: '2\theta_{0{,}5}', en: '2\theta_{0.5}'}
