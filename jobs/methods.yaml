# Every method for single sessions on the paper's grid. Nearly all the time goes to ilp-literal.
name: methods
seed: 1
topologies: [usnet]
splitters: [4, 8]
placement: [max-degree]
protection: [link]
destinations: [3, 6, 9, 12]
sessions: 500
methods: [dsh-literal, dsh, primary-first, opp-sdp, dsh-plus, ilp, ilp-restorable, ilp-literal]
time_limit: 60s
