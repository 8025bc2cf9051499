name: An energy and a barrier that jump together, at irrational times
parameters: {u: cos(2*pi*t) - 0.3}
nodes:
  - {id: 1, energy: sign(u)}
  - {id: 2, energy: 0}
links:
  - {id: a, from: 1, to: 2, barrier: sign(-2*u)}
  - {id: b, from: 2, to: 1, barrier: 0}
expect:
  verdict: good
  current: {a: 1, b: 1}
