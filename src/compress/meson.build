sources += files(
  'compress.cpp',
  'transitive_reduction.cpp',
)
