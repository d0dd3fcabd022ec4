dipole: >-
  A dipole is thin, lossless and centre-fed, with a sinusoidal current, unless a question says otherwise.
  $l$ is the length of **one arm** (the total length is $2l$), $a$ is the wire's radius, $k = 2\pi/\lambda$,
  and $\theta$ is measured from the wire's axis. Currents, voltages and fields are peak values. Take
  $c = 3 \cdot 10^{8}$ m/s, and $120\pi$ Ω for the impedance of free space.
