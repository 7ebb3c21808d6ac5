sources += files(
  'all_pairs.cpp',
  'breadth_first.cpp',
  'condensation.cpp',
  'depth_first.cpp',
  'shallow_component.cpp',
  'sparsify.cpp',
  'strong_components.cpp',
  'switching_graph.cpp',
  'topological_sort.cpp',
  'triangles.cpp',
  'two_colouring.cpp',
  'weak_components.cpp',
)
