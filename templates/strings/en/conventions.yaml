# Markdown with maths. A bank asks for a set by name, or gets it by using the built-ins that rest on it.
light: 'Take $c = 3 \cdot 10^{8}$ m/s.'
