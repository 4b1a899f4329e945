{topologies: net.csv, splitters: 1, destinations: 1..2, methods: dsh-plus, reach: 90, planning: {sessions: 4, sets: 2, planner: [first-fit, search], wavelengths: [2, unlimited], effort: 0.5}}
