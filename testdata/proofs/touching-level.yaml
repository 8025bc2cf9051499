name: A staircase whose argument only touches its top and bottom levels
nodes:
  - {id: 1, energy: cos(2*pi*t)}
  - {id: 2, energy: 0}
links:
  - {id: a, from: 1, to: 2, barrier: floor(2*sin(2*pi*t)) + sign(1 + sin(2*pi*t)) - 1}
  - {id: b, from: 2, to: 1, barrier: 1.5}
  - {id: c, from: 2, to: 1, barrier: 1.25 - 2*cos(2*pi*t)^2}
expect:
  current: {}
