# The folder of this name was written by release 0.1.0. Never write it again.
name: listed
topologies: [kite.csv]
sessions_file: sessions.csv
methods: [dsh, ilp]
