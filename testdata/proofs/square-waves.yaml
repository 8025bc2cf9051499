name: Square waves and steps that jump together, at rational times
nodes:
  - {id: 1, energy: sign(cos(2*pi*t))}
  - {id: 2, energy: 0}
links:
  - {id: a, from: 1, to: 2, barrier: sign(sin(4*pi*t))*sign(sin(2*pi*t + pi))}
  - {id: b, from: 2, to: 1, barrier: {steps: [0.5, -0.5, 0.25, 0]}}
expect:
  verdict: good
  current: {a: 1, b: 1}
