# A network without a protocol, for 'qpump cells' and 'qpump flow --symbolic'.
name: A square with a diagonal
nodes:                              # a name that is defined nowhere is a free symbol
  - {id: 1, energy: P}
  - {id: 2, energy: Q}              # equal symbols make a group
  - {id: 3, energy: R}
  - {id: 4, energy: Q}
links:
  - {from: 1, to: 2, barrier: A}    # links without an id are numbered from 1
  - {from: 2, to: 3, barrier: B}
  - {from: 3, to: 4, barrier: A}
  - {from: 4, to: 1, barrier: B}
  - {from: 1, to: 3, barrier: D}
expect:
  cells: 18
