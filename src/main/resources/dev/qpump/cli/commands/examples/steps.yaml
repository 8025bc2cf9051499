# A pump that is switched in four steps, as in an experiment with square waves.
name: A stepped pump
parameters:
  depth: 1                          # try another with --set depth=2
nodes:                              # each step holds for an equal part of the period, from t = 0
  - {id: dot, energy: {steps: [depth, -depth, -depth, depth]}}
  - {id: lead, energy: 0}
links:                              # or each holds from its time to the next, round the period
  - {id: in, from: lead, to: dot, barrier: {steps: {0: 1, 1/2: 3}}}
  - {id: out, from: dot, to: lead, barrier: 2}
expect:                             # the dot fills over "in" at t = 1/4, and empties over "out" at t = 3/4
  verdict: good
  current: {in: 1, out: 1}
