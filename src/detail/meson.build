sources += files(
  'bits.cpp',
  'buffer.cpp',
  'id_table.cpp',
  'memory_check.cpp',
  'parallel.cpp',
  'platform.cpp',
  'program.cpp',
  'runs.cpp',
  'slab.cpp',
  'threads.cpp',
  'vectors.cpp',
  'warm_up.cpp',
)
