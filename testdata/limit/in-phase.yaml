name: One parameter drives everything, so the limit is exactly 0
nodes:
  - {id: 1, energy: "cos(2*pi*t)"}
  - {id: 2, energy: "0"}
links:
  - {id: a, from: 1, to: 2, barrier: "2*cos(2*pi*t)"}
  - {id: b, from: 2, to: 1, barrier: "0"}
