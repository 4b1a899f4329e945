# The folder of this name was written by the first release with hardware limits. Never write it again.
topologies: [square.csv]
cost: hops
splitters: 1
destinations: 2
reach: [90, unlimited]
power_budget: 20
attenuation: 0.1
fan_out: 2
non_splitters: drop-or-continue
methods: [dsh-plus]
traffic: {wavelengths: 2, load: 1, requests: 10, replications: 1}
