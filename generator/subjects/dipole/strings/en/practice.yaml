explore_title: How length changes the dipole
ratio: Length of one arm,
resistance: Radiation resistance
directivity: Directivity
impedance: Input impedance
capacitive: capacitive
inductive: inductive
series: series resonance
parallel: parallel resonance
