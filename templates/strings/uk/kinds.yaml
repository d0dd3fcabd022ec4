period: з точністю до цілого кратного {period}
formula: Запишіть формулу через {variables}.
