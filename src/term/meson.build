sources += files(
  'combine.cpp',
  'dag_slot.cpp',
  'derive.cpp',
  'intern.cpp',
  'lay_out.cpp',
  'outline.cpp',
  'term.cpp',
)
