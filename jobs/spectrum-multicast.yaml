# Protected multicast on the grid of spectrum.yaml. See docs/spectrum.md.
name: spectrum-multicast
seed: 1
topologies: [nsfnet]
splitters: [4]
protection: [link]
destinations: [3]
methods: [dsh-plus]
traffic:
  wavelengths: [100]
  bit_rate: [25..100]
  guard: 1
  assignment: [first-fit, least-spectrum]
  load: [7, 9, 11, 13]
  requests: 2000
  replications: 6
