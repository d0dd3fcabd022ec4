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
listed: 'Задачі: розв’язано {solved} з {count}'
is_solved: розв’язано
is_missed: варто повторити
is_untried: ще не розв’язували
close: Закрити
compare: Порівняти зі зразком
model: 'Зразок відповіді:'
rubric: Позначте, що є у вашій відповіді
same: Та сама думка, що й у зразку
mark_yourself: Оцініть себе самі
result_so_far: 'Поки що ваш результат: {score} з {maximum} ({percent} %). Оцініть свої розгорнуті відповіді нижче.'
theory: Теорія
theory_of: 'Теорія: {topic}'
next_step: 'Далі: крок {number} з {count}'
all_steps: Показати все
try_yourself: Тепер розв’яжіть з іншими числами
enlarge: Збільшити
figure: Рисунок
zoom_note: Рисунок можна прокручувати. Торкніться точки, щоб провести від неї лінії до осей.
typing: Набирайте {symbols}, а степінь — як x^2.
typed_as: '{symbol} як {typed}'
