{topologies: net.csv, methods: dsh, planning: {demands: demands.csv}}
