name: A false claim
nodes:
  - {id: 1, energy: cos(2*pi*t)}
  - {id: 2, energy: 0}
links:
  - {id: a, from: 1, to: 2, barrier: sin(2*pi*t)}
  - {id: b, from: 2, to: 1, barrier: 0}
expect: {verdict: good, current: {a: 1/2, b: 1/2}}
