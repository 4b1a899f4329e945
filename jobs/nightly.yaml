# The regression sweep that scripts/nightly runs. Its time limit is far above what any instance
# needs, so a row that is cut short points to a fault and not to a busy machine.
name: nightly
seed: 1
topologies: [usnet, "gabriel:nodes=60,seed=1"]
splitters: [12%, 25%]
placement: [max-degree]
destinations: [3, 12]
sessions: 100
methods: [dsh, dsh-plus, ilp, ilp-restorable]
time_limit: 5m
