"""TeX as MathML for browsers, and as placed glyphs for PDF."""
