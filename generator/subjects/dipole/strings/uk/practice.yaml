explore_title: Як довжина змінює вібратор
ratio: Довжина плеча,
resistance: Опір випромінювання
directivity: КСД
impedance: Вхідний опір
capacitive: ємнісний
inductive: індуктивний
series: послідовний резонанс
parallel: паралельний резонанс
