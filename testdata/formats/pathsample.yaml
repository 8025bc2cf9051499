import: pathsample
drive:
  nodes: {1: cos(2*pi*t)}
  links: {1: sin(2*pi*t)}
