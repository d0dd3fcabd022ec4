decimal: ','
tan: tg
cot: ctg
asin: arcsin
acos: arccos
atan: arctg
log10: lg
