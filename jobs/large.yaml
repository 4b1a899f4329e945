# How the heuristics and the exact solver fare as networks grow from 50 to 500 nodes.
name: large
seed: 1
topologies:
  - gabriel:nodes=50,seed=1
  - gabriel:nodes=100,seed=1
  - gabriel:nodes=200,seed=1
  - gabriel:nodes=500,seed=1
  - geometric:nodes=200,seed=1
  - waxman:nodes=100,seed=1
splitters: [10%, 25%]
placement: [max-degree]
protection: [link]
destinations: [5, 10]
sessions: 20
methods: [dsh, dsh-plus, ilp]
time_limit: 30s
