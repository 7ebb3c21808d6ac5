sources += files(
  'bulk_build.cpp',
  'nodes.cpp',
  'store.cpp',
  'walk.cpp',
)
