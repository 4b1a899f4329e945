topologies: [nsfnet]
splitters: [2]
placement: [max-degree, optimised]
placement_sessions: 20
destinations: [4]
sessions: 5
methods: [dsh]
