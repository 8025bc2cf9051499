# A protocol in steps, with a weight that divides the current unevenly.
name: A turnstile with two exits
nodes:
  - {id: dot, energy: [1, -1, -1, 1]}   # equally spaced from t = 0, joined by straight lines
  - {id: lead, energy: 0}
links:
  - {id: in, from: lead, to: dot, barrier: {0: 1, 1/4: 1, 1/2: 3, 3/4: 3}}   # or at given times
  - {id: wide, from: dot, to: lead, barrier: 2, weight: 3}                   # three times the rate
  - {id: narrow, from: dot, to: lead, barrier: 2}
expect:
  verdict: good
  current: {in: 1, wide: 3/4, narrow: 1/4}
