# The folder of this name was written by release 0.1.0. Never write it again.
name: drawn
seed: 1
topologies: [usnet]
splitters: [4]
destinations: [3]
sessions: 4
methods: [dsh, ilp]
