name: Two ways back, which are equal only at delta = 0
parameters:
  delta: 0
nodes:
  - {id: 1, energy: cos(2*pi*t)}
  - {id: 2, energy: 0}
links:
  - {id: gate, from: 1, to: 2, barrier: sin(2*pi*t)}
  - {id: a, from: 2, to: 1, barrier: 0}
  - {id: b, from: 2, to: 1, barrier: delta}
