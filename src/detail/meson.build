sources += files(
  'bits.cpp',
  'buffer.cpp',
  'cores.cpp',
  'id_table.cpp',
  'memory_check.cpp',
  'parallel.cpp',
  'program.cpp',
  'runs.cpp',
  'slab.cpp',
  'vectors.cpp',
  'warm_up.cpp',
)
