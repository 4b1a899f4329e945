# A comment [ with a bracket
Creator "a test"
graph
[
  label "kite ] [ #1"
  node [ id 7 label "Aix" Longitude 5.45 Latitude 43.53 ]
  node [ id 3 label "Bern" Longitude 7.45 Latitude 46.95 ]
  node [ id 5 label "C&#243;rdoba" Longitude -4.78 Latitude 37.88 ]
  node [ id 1 label "Den Haag" Longitude 4.3 Latitude 52.08 ]
  edge [ source 7 target 3 dist 10 ]
  edge [ source 3 target 5 dist 20 graphics [ width 2 ] ]
  edge [ source 5 target 1 dist 3.0E1 ]
  edge [ source 1 target 7 dist 40.5 ]
  edge [ source 7 target 5 dist "50" ]
]
