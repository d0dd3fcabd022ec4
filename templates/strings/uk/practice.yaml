title: самоперевірка
topics: Задачі
mock: Пробний тест
progress: Прогрес
formulas: Формули
explore: Дослід
choose: Виберіть задачі для тренування
topic_list: Теми
topic: Тема
difficulty: Складність
level1: Проста
level2: Середня
level3: Складна
chosen: 'Задач у вибраних темах: {count}'
start: Почати
continue: Продовжити
check: Перевірити
read: Прочитано як {value}
try: (спроба {number})
free: (спробу не зараховано)
hint: Підказка
solution: Розв’язання
again: Інші числа
next: Наступна задача
count: Кількість задач
minutes: Хвилин (порожньо — без обмеження)
start_mock: Почати тест
question: Задача {number}
left: 'Залишилося: {time}'
finish: Завершити й перевірити
result: 'Ваш результат: {score} з {maximum} ({percent} %)'
solved: Розв’язано
missed: Повторити
progress_note: Задачу зараховано, якщо всі відповіді правильні з першої спроби. Задачі з помилками повертаються раніше.
reset: Скинути прогрес
confirm: Скинути весь прогрес на цій сторінці?
no_storage: Цей браузер не дає зберегти прогрес, тому він зникне після закриття сторінки.
noscript: Сторінці потрібен JavaScript. Відкрийте її в браузері, а не в попередньому перегляді файлів.
explore_title: Як довжина змінює вібратор
ratio: Довжина плеча,
resistance: Опір випромінювання
directivity: КСД
impedance: Вхідний опір
capacitive: ємнісний
inductive: індуктивний
series: послідовний резонанс
parallel: паралельний резонанс
