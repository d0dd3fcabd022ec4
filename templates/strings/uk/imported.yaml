is_true: Правильно
is_false: Неправильно
gap: Пропуск ({number})
figure: Рис. {number}
no_picture: бракує рисунка
no_model_answer: Оцінює викладач.
