sources += files(
  'closure.cpp',
  'compose.cpp',
  'set_operations.cpp',
  'simplify.cpp',
  'subgraph.cpp',
)
