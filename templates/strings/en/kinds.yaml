period: or that plus a multiple of {period}
formula: Write a formula in terms of {variables}.
