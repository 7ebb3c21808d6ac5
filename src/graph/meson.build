sources += files(
  'distinct.cpp',
  'families.cpp',
  'print.cpp',
  'product.cpp',
  'transform.cpp',
)
