sources += files(
  'adjacency.cpp',
  'compress.cpp',
  'cover_program.cpp',
  'greedy_cover.cpp',
  'interval_order.cpp',
  'near_twins.cpp',
  'pairing.cpp',
  'parts.cpp',
  'transitive_reduction.cpp',
)
