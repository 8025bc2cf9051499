name: Two energies stay level while the barriers jump, and it does not matter
nodes:
  - {id: 1, energy: {steps: [1, 0, 0, -1]}}
  - {id: 2, energy: 0}
links:
  - {id: a, from: 1, to: 2, barrier: {steps: [-1, 1, 2, 1]}}
  - {id: b, from: 2, to: 1, barrier: 0}
expect:
  current: {a: 1, b: 1}
