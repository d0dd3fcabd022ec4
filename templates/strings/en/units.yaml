# A unit that is not listed prints as its international symbol.
ohm: Ω
deg: °
degC: °C
dBuV: dBμV
