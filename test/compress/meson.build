test(
  'compress',
  executable(
    'compress_test',
    'compress.cpp',
    'reduction.cpp',
    dependencies: test_deps,
    include_directories: private_include,
    override_options: ['optimization=1'],
  ),
  suite: 'compress',
  timeout: 600,
)
