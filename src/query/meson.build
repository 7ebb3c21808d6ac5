sources += files('adjacency_map.cpp', 'compare.cpp', 'neighbour_operator.cpp', 'rows.cpp')
