topologies: [nsfnet]
splitters: [0]
protection: [none]
destinations: [1]
methods: [ksp-ff, dsh-plus]
traffic:
  wavelengths: [10]
  bit_rate: [25..100]
  guard: 1
  holding: truncated
  direction: two-way
  matrix: matrix.csv
  assignment: [least-spectrum]
  load: [10]
  requests: 50
  replications: 2
