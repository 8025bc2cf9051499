name: Two wells, a direct link and three gated channels
parameters:
  A: 2.5      # the amplitude of the gates
  phi: 0      # the lag from one gate to the next, in periods
nodes:
  - {id: left, energy: cos(2*pi*t)}
  - {id: right, energy: -cos(2*pi*t)}
  - {id: m1, energy: 2}
  - {id: m2, energy: 2}
  - {id: m3, energy: 2}
links:        # a channel is open while its gate is below 8, and then as good as the direct link
  - {id: direct, from: left, to: right, barrier: 8}
  - {id: g1, from: right, to: m1, barrier: 9 - A*sin(2*pi*t)}
  - {id: g2, from: right, to: m2, barrier: 10 - A*sin(2*pi*(t - phi))}
  - {id: g3, from: right, to: m3, barrier: 11 - A*sin(2*pi*(t - 2*phi))}
  - {id: c1, from: m1, to: left, barrier: 8}
  - {id: c2, from: m2, to: left, barrier: 8}
  - {id: c3, from: m3, to: left, barrier: 8}
