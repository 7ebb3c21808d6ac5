sources += files(
  'bulk_build.cpp',
  'dag.cpp',
  'expression.cpp',
  'label_table.cpp',
  'layout_cache.cpp',
  'numbering.cpp',
  'scan.cpp',
  'slab.cpp',
  'store.cpp',
  'walk.cpp',
)
