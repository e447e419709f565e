# A made-up network, with a parallel edge, a self-loop and a node that nothing reaches.
graph [
  label "Triangle"
  node [ id 0 label "K&ouml;ln [west]" Longitude 6.96 Latitude 50.94 ]
  node [ id 1 label "R&D &amp; more" Longitude 13.405 Latitude 52.52 ]
  node [ id 2 label "&#26481;京" graphics [ x 10 y 20 ] ]
  node [ id 3 ]
  edge [ source 0 target 1 LinkSpeed "10" ]
  edge [ source 1 target 0 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 2 ]
  edge [ source 2 target 0 ]
]
