# The subscript for "at the antinode"; then each figure's alternative text.
antinode: p
dipole: A dipole with the length of one arm marked
dipole_total: A dipole with its total length marked
monopole: A monopole over a ground plane, with its height marked
direction: A dipole, and a direction measured from its axis
current: The current along a dipole
charge: The charge along a dipole
current_and_charge: The current and the charge along a dipole
current_panel: Lettered current distributions
pattern: A normalised pattern in polar coordinates
pattern_cartesian: A normalised pattern against the angle from the axis
pattern_graph: A normalised pattern against the angle from the axis
pattern_beamwidth: A normalised pattern, with the half-power points of its main lobe marked
pattern_side_lobe: A normalised pattern, with the top of its highest side lobe marked
pattern_reading: A normalised pattern, with one direction marked
pattern_panel: Lettered patterns
resistance_curve: Radiation resistance against the arm's length in wavelengths
directivity_curve: Directivity against the arm's length in wavelengths
resistance_curve_long: Radiation resistance of long arms, against their length in wavelengths
resistance_reading: The graph of radiation resistance, with a reading marked
directivity_reading: The graph of directivity, with a reading of the maximum marked
broadside_reading: The graph of directivity, with a reading of the broadside value marked
impedance_curve: Input resistance and reactance against the arm's length in wavelengths
circuit: An equivalent circuit
circuit_panel: Lettered equivalent circuits
