# The published NSFNET set-up on a flexible grid: k shortest paths against least spectrum.
# See docs/spectrum.md.
name: spectrum
seed: 1
topologies: [nsfnet]
splitters: [0]
protection: [none]
destinations: [1]
methods: [ksp-ff, dsh-plus]
traffic:
  wavelengths: [100]
  bit_rate: [25..100]
  guard: 1
  holding: truncated
  assignment: [least-spectrum]
  paths: 5
  load: [150, 168, 190, 210, 230, 250]
  warm_up: 3000
  requests: 10000
  replications: 10
