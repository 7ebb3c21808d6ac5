sources += files(
  'closure.cpp',
  'complement.cpp',
  'compose.cpp',
  'set_operations.cpp',
  'simplify.cpp',
  'subgraph.cpp',
)
