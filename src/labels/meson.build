sources += files(
  'label_table.cpp',
  'numbering.cpp',
  'ranking.cpp',
)
