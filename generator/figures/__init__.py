"""Small vector drawings, which one writer turns into SVG and another into PDF operators.

There is no plotting library, since one takes about 110 ms and 36 kB for a polar plot: an exam has a figure per
variant, and the practice page holds twenty of each within 5 MB.
"""
