name: Every function and spelling of the grammar
parameters:
  wave: Sin(2π τ)
  ramp: {0: -1, 1/4: 1.0D0, 0.7: 0}
  stairs: {steps: {0.1: 0.01, 0.6: -0.02}}
  small: 1e-2 × 2**-1
nodes:
  - {id: 1, energy: "atan(3 cos(2*pi*t)) + small*(cosh(wave) − sinh(wave)^2) + stairs"}
  - {id: 2, energy: "small*(log10(3 + wave) - ln(2 + ramp)/sqrt(2) + abs(wave)^1.5 + 2^wave)"}
links:
  - {id: a, from: 1, to: 2, barrier: "erf(2*wave) + small*min(ramp, exp(wave), tanh(ramp))"}
  - {id: b, from: 2, to: 1, barrier: "small*(mod(3*t, 1) + floor(2*wave + 0.1) + sign(wave - 0.3) + max(0, ramp))"}
  - {id: c, from: 2, to: 1, barrier: "(max(ramp, 0) + sign(wave - 0.3) + floor(0.1 + wave*2) + mod(t*3, 1))*small", weight: 2}
expect:
  verdict: good
  current: {a: 1, b: 1/3, c: 2/3}
