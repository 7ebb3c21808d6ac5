sources += files(
  'closure.cpp',
  'complement.cpp',
  'remove_edges.cpp',
  'set_difference.cpp',
  'simplify.cpp',
)
