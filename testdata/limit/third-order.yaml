name: The energies cross at the third order and the barriers at the first, so the limit is a fraction
nodes:
  - {id: 1, energy: "(1 - sin(2*pi*t))*cos(2*pi*t)*(2 + sin(2*pi*t))"}
  - {id: 2, energy: "0"}
links:
  - {id: a, from: 1, to: 2, weight: 2, barrier: "cos(2*pi*t) + sin(2*pi*t) - 1"}
  - {id: b, from: 2, to: 1, barrier: "0"}
