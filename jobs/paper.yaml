# The paper's experiment: the DSH heuristic against the optimum, on USNET.
name: paper
seed: 1
topologies: [usnet]
splitters: [4, 8]
placement: [max-degree]
protection: [link]
destinations: [3, 6, 9, 12]
sessions: 500
methods: [dsh, ilp]
time_limit: 60s
