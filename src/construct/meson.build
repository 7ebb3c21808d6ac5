sources += files(
  'from_complement.cpp',
  'from_edges.cpp',
)
