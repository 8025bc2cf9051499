# Two small rings on a large one with three stations: each moves half a turn per cycle.
name: The two-ring catenane
particles: 2                        # at most one on a station; qpump builds their six states
parameters:
  lag: pi/4                         # try another with --set lag=pi/2
nodes:                              # the stations, lowest in turn
  - {id: a, energy: -cos(2*pi*t)}
  - {id: b, energy: -cos(2*pi*(t - 1/3))}
  - {id: c, energy: -cos(2*pi*(t - 2/3))}
links:
  - {id: ab, from: a, to: b, barrier: 3 - sin(2*pi*t + lag)}
  - {id: bc, from: b, to: c, barrier: 3 - sin(2*pi*(t - 1/3) + lag)}
  - {id: ca, from: c, to: a, barrier: 3 - sin(2*pi*(t - 2/3) + lag)}
expect:                             # "bc:a+b" is the hop over bc from the state with the rings on a and b
  verdict: good
  current: {"bc:a+b": -1/2, "ab:a+c": -1/2, "ca:b+c": -1/2, "bc:b+a": -1/2, "ab:c+a": -1/2, "ca:c+b": -1/2}
