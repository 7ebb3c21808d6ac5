sources += files(
  'addition.cpp',
  'dag_slot.cpp',
  'edits.cpp',
  'intern.cpp',
  'lay_out.cpp',
  'outline.cpp',
  'term.cpp',
)
