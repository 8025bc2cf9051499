# The paper's toy model: one particle goes round two nodes in each cycle.
name: Two nodes and two links
parameters:                         # named values, for use in any expression
  amplitude: 1
nodes:
  - {id: 1, energy: amplitude*cos(2*pi*t)}
  - {id: 2, energy: 0}
links:                              # parallel links are allowed
  - {id: a, from: 1, to: 2, barrier: amplitude*sin(2*pi*t)}
  - {id: b, from: 2, to: 1, barrier: 0}
expect:
  verdict: good
  current: {a: 1, b: 1}
