# What does a reach cost? The same sessions on USNET, with light that goes only so many km.
name: hardware
seed: 1
topologies: [usnet]
splitters: [4]
destinations: [6]
sessions: 200
reach: [6000, 7000, 8000, 9000, 10000, unlimited]
methods: [dsh-plus, ilp-restorable]
time_limit: 20s
