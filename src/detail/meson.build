sources += files(
  'buffer.cpp',
  'id_table.cpp',
  'memory_check.cpp',
  'program.cpp',
)
