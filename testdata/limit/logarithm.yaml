name: A weight breaks the symmetry, and the limit holds log 2
nodes:
  - {id: 1, energy: "cos(2*pi*t) - 3/5"}
  - {id: 2, energy: "0"}
links:
  - {id: a, from: 1, to: 2, weight: 2, barrier: "4/3*(sin(2*pi*t) - 4/5)"}
  - {id: b, from: 2, to: 1, barrier: "0"}
