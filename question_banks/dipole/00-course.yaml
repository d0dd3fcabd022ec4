# What the whole course shares. Each other file in this folder is one topic.
title:
  uk: Симетричний вібратор
  en: The symmetric dipole
conventions: dipole
explore: dipole
formula_sheet:
  uk: |
    ### Потенціал і поле елемента струму завдовжки $\Delta\xi$ ($\mu_0 = 4\pi \cdot 10^{-7}$ Гн/м)
    $$A_z = \frac{\mu_0}{4\pi} \int I(\xi) \frac{e^{-jkr}}{r}\, d\xi, \qquad \text{при } kr \gg 1\text{:} \quad E = \omega |A_z| \sin\theta = 120\pi H = \frac{60\pi I \Delta\xi \sin\theta}{\lambda r}$$
    $$E_\theta = 30 I \Delta\xi \sin\theta \left(\frac{jk}{r} + \frac{1}{r^2} - \frac{j}{kr^3}\right) e^{-jkr}, \qquad H_\varphi = \frac{I \Delta\xi \sin\theta}{4\pi} \left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}$$

    ### Струм, заряд і поле (індекс «п» — у пучності, $A$ — у точках живлення)
    $$I(z) = I_\text{п} \sin k(l - |z|), \qquad |Q(z)| = Q_\text{п} |\cos k(l - |z|)|, \qquad I_A = I_\text{п} \sin kl$$
    $$E = \frac{60 I_\text{п}}{r} |f(\theta)|, \qquad f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}, \qquad \text{при } l \ll \lambda\text{:} \quad E = \frac{30 I_A kl \sin\theta}{r}$$

    ### Діюча висота, віднесена до струму живлення і до струму в пучності
    $$h_\text{д} = \frac{\lambda}{\pi} \operatorname{tg}\frac{kl}{2}, \qquad h_\text{д.п} = \frac{2\lambda}{\pi} \sin^2\frac{kl}{2}, \qquad U = E h_\text{д} F(\theta), \qquad F(\theta) = \frac{|f(\theta)|}{f_{\max}}$$

    ### Опір випромінювання, віднесений до струму в пучності (формула Ван дер Поля, $C = 0{,}5772$)
    $$R_{\Sigma\Pi} = 30 [(\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl + (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl + 2(C + \ln 2kl - \operatorname{Ci} 2kl)]$$
    $$P_\Sigma = \frac{I_\text{п}^2 R_{\Sigma\Pi}}{2}, \qquad \text{при } l \ll \lambda\text{:} \quad R_{\Sigma A} = 80\pi^2 (h_\text{д}/\lambda)^2$$

    ### Вхідний опір: наближені формули для $l \le \lambda/4$ і для $l > \lambda/4$; хвильовий опір вібратора $W_A$
    $$Z_A = 80\pi^2 (h_\text{д}/\lambda)^2 - j W_A \operatorname{ctg} kl, \qquad Z_A = \frac{R_{\Sigma\Pi}}{\sin^2 kl} - j W_A \operatorname{ctg} kl, \qquad W_A = 276 \lg\frac{l}{a} - 120$$

    ### Вхідний опір: точніший вираз
    $$Z_A = \frac{R_{\Sigma\Pi} - j (W_A/2)(1 - q^2) \sin 2kl}{\sin^2 kl + q^2 \cos^2 kl}, \qquad q = \frac{R_{\Sigma\Pi}}{W_A}$$

    ### Коефіцієнт спрямованої дії (КСД; у півхвильового вібратора 1,64), приймання та узгодження
    $$D_{\max} = \frac{120 f_{\max}^2}{R_{\Sigma\Pi}} = \frac{r^2 E^2}{60 P_\Sigma}, \quad G = \eta D, \quad A = \frac{D \lambda^2}{4\pi}, \quad P = \frac{E^2 A}{240\pi}, \quad \Gamma = \frac{Z_A - Z_0}{Z_A + Z_0}, \quad \text{КСХ} = \frac{1 + |\Gamma|}{1 - |\Gamma|}$$

    **Резонанси.** Послідовний при $l/\lambda$ = 0,25; 0,75; …, тоді $R_A = R_{\Sigma\Pi}$. Паралельний при 0,5; 1; …, тоді
    $R_A = W_A^2/R_{\Sigma\Pi}$. Між ними опір ємнісний, якщо $\sin 2kl > 0$, інакше індуктивний. Основна хвиля $\lambda_0 = 4l$.

    **Несиметричний вібратор** заввишки $l$ над ідеальною землею має вдвічі менші $R_{\Sigma\Pi}$, $Z_A$, $W_A$ і $h_\text{д}$, ніж
    симетричний із плечем $l$, удвічі більший КСД і ту саму основну хвилю.

    **Децибели:** $10 \lg(P_1/P_2) = 20 \lg(E_1/E_2)$. Підсилення дорівнює $10 \lg G$ у дБі або $10 \lg(G/1{,}64)$ у дБд.
  en: |
    ### The potential and field of a current element of length $\Delta\xi$ ($\mu_0 = 4\pi \cdot 10^{-7}$ H/m)
    $$A_z = \frac{\mu_0}{4\pi} \int I(\xi) \frac{e^{-jkr}}{r}\, d\xi, \qquad \text{for } kr \gg 1\text{:} \quad E = \omega |A_z| \sin\theta = 120\pi H = \frac{60\pi I \Delta\xi \sin\theta}{\lambda r}$$
    $$E_\theta = 30 I \Delta\xi \sin\theta \left(\frac{jk}{r} + \frac{1}{r^2} - \frac{j}{kr^3}\right) e^{-jkr}, \qquad H_\varphi = \frac{I \Delta\xi \sin\theta}{4\pi} \left(\frac{jk}{r} + \frac{1}{r^2}\right) e^{-jkr}$$

    ### Current, charge and field (subscripts p and $\Pi$: at an antinode; $A$: at the feed)
    $$I(z) = I_\text{p} \sin k(l - |z|), \qquad |Q(z)| = Q_\text{p} |\cos k(l - |z|)|, \qquad I_A = I_\text{p} \sin kl$$
    $$E = \frac{60 I_\text{p}}{r} |f(\theta)|, \qquad f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}, \qquad \text{for } l \ll \lambda\text{:} \quad E = \frac{30 I_A kl \sin\theta}{r}$$

    ### Effective height, referred to the feed current and to the antinode current
    $$h_\text{eff} = \frac{\lambda}{\pi} \tan\frac{kl}{2}, \qquad h_\text{p} = \frac{2\lambda}{\pi} \sin^2\frac{kl}{2}, \qquad U = E h_\text{eff} F(\theta), \qquad F(\theta) = \frac{|f(\theta)|}{f_{\max}}$$

    ### Radiation resistance referred to the antinode (Van der Pol's formula, $C = 0.5772$)
    $$R_{\Sigma\Pi} = 30 [(\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl + (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl + 2(C + \ln 2kl - \operatorname{Ci} 2kl)]$$
    $$P_\Sigma = \frac{I_\text{p}^2 R_{\Sigma\Pi}}{2}, \qquad \text{for } l \ll \lambda\text{:} \quad R_{\Sigma A} = 80\pi^2 (h_\text{eff}/\lambda)^2$$

    ### Input impedance: the rough formulas for $l \le \lambda/4$ and for $l > \lambda/4$; the dipole's wave impedance $W_A$
    $$Z_A = 80\pi^2 (h_\text{eff}/\lambda)^2 - j W_A \cot kl, \qquad Z_A = \frac{R_{\Sigma\Pi}}{\sin^2 kl} - j W_A \cot kl, \qquad W_A = 276 \log_{10}\frac{l}{a} - 120$$

    ### Input impedance: the more exact expression
    $$Z_A = \frac{R_{\Sigma\Pi} - j (W_A/2)(1 - q^2) \sin 2kl}{\sin^2 kl + q^2 \cos^2 kl}, \qquad q = \frac{R_{\Sigma\Pi}}{W_A}$$

    ### Directivity, reception and matching (the half-wave dipole has $D = 1.64$)
    $$D_{\max} = \frac{120 f_{\max}^2}{R_{\Sigma\Pi}} = \frac{r^2 E^2}{60 P_\Sigma}, \quad G = \eta D, \quad A = \frac{D \lambda^2}{4\pi}, \quad P = \frac{E^2 A}{240\pi}, \quad \Gamma = \frac{Z_A - Z_0}{Z_A + Z_0}, \quad \text{VSWR} = \frac{1 + |\Gamma|}{1 - |\Gamma|}$$

    **Resonances.** Series at $l/\lambda$ = 0.25, 0.75, …, with $R_A = R_{\Sigma\Pi}$. Parallel at 0.5, 1, …, with
    $R_A = W_A^2/R_{\Sigma\Pi}$. Between them the impedance is capacitive if $\sin 2kl > 0$, else inductive. The fundamental is $\lambda_0 = 4l$.

    **A monopole** of height $l$ over perfect ground has half the $R_{\Sigma\Pi}$, $Z_A$, $W_A$ and $h_\text{eff}$ of a dipole with
    the arm $l$, twice its directivity, and the same fundamental.

    **Decibels:** $10 \log_{10}(P_1/P_2) = 20 \log_{10}(E_1/E_2)$. A gain is $10 \log_{10} G$ in dBi, or $10 \log_{10}(G/1.64)$ in dBd.
