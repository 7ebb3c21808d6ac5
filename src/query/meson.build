sources += files(
  'adjacency_map.cpp',
  'compare.cpp',
  'count.cpp',
  'neighbour_operator.cpp',
  'neighbours.cpp',
  'order.cpp',
  'rows.cpp',
  'twins.cpp',
)
