# A method in Python against the paper's heuristic and the optimum. It needs NetworkX.
name: python
topologies: [usnet]
splitters: [4]
destinations: [3, 6, 9, 12]
sessions: 100
methods: [two_paths.py, dsh, ilp]
