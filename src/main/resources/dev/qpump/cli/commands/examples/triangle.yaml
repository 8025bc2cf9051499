# Three equal barriers beside a gate: the smallest pump with thirds.
name: Three equal barriers beside a gate
nodes:                              # one period is t from 0 to 1
  - {id: 1, energy: cos(2*pi*t)}    # the particle sits on the lowest node
  - {id: 2, energy: 0}
  - {id: 3, energy: 2}
links:                              # a current is positive along from -> to
  - {id: gate, from: 1, to: 2, barrier: sin(2*pi*t)}
  - {id: a, from: 2, to: 1, barrier: 0}
  - {id: b, from: 2, to: 3, barrier: 0}
  - {id: c, from: 3, to: 1, barrier: 0}
expect:                             # the claim that 'qpump verify' tests
  verdict: good
  current: {gate: 1, a: 2/3, b: 1/3, c: 1/3}
