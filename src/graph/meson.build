sources += files(
  'families.cpp',
  'print.cpp',
  'product.cpp',
  'transform.cpp',
)
