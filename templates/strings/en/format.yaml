decimal: .
# Names of functions in formulas.
tan: tan
cot: cot
asin: arcsin
acos: arccos
atan: arctan
asinh: arsinh
acosh: arcosh
atanh: artanh
log10: '\log_{10}'
log2: '\log_2'
sign: sgn
otherwise: otherwise
