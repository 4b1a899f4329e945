# The designs behind the table in docs/audit.md: what each protection costs on USNET.
name: availability
seed: 1
topologies: [usnet]
splitters: [4]
protection: [none, link, node]
destinations: [3, 6, 9]
sessions: 500
methods: [ilp-restorable]
