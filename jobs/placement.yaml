# Where should the splitters go? The four placements on the three built-in networks.
name: placement
seed: 1
topologies: [usnet, nsfnet, cost239]
splitters: [1..6]
placement: [max-degree, betweenness, random, optimised]
destinations: [6]
sessions: 1000
methods: [ilp-restorable]
