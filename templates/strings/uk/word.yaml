locale: uk-UA
solution: Розв’язання
time_limit: 'Час виконання: {minutes} хв.'
