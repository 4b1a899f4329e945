# What do protection and splitters cost in wavelengths on USNET? See docs/planning.md.
name: planning
seed: 1
topologies: [usnet]
splitters: [0, 4, all]
protection: [none, link]
destinations: [2..6]
methods: [dsh-plus]
planning:
  sessions: [15, 30, 60]
  sets: 6
  planner: [first-fit, search]
