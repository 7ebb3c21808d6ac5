sources += files(
  'buffer.cpp',
  'id_table.cpp',
  'memory_check.cpp',
  'parallel.cpp',
  'program.cpp',
  'runs.cpp',
  'warm_up.cpp',
)
