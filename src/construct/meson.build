sources += files(
  'biclique_except.cpp',
  'from_complement.cpp',
  'from_edges.cpp',
  'from_groups.cpp',
  'from_intervals.cpp',
  'from_rows.cpp',
)
