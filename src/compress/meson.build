sources += files(
  'adjacency.cpp',
  'compress.cpp',
  'cover_program.cpp',
  'find_intervals.cpp',
  'greedy_cover.cpp',
  'near_twins.cpp',
  'pairing.cpp',
  'parts.cpp',
  'patterns.cpp',
  'smallest_program.cpp',
  'transitive_reduction.cpp',
)
