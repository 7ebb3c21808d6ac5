fixtures = meson.current_source_dir() / '..' / 'fixtures'
io_test = executable(
  'io_test',
  'formats.cpp',
  'read.cpp',
  'table_kinds.cpp',
  'sample.cpp',
  'save.cpp',
  'weights.cpp',
  'write.cpp',
  cpp_args: '-DALGA_FIXTURES="@0@"'.format(fixtures),
  dependencies: [test_deps, dependency('zlib')],
  override_options: ['optimization=1'],
)
test('io', io_test, suite: 'io', timeout: 300)

test(
  'public_files',
  executable('public_files_test', 'public_files.cpp', dependencies: test_deps,
             override_options: ['optimization=1']),
  env: {'ALGA_DATA_DIR': get_option('data_dir')},
  suite: 'io',
  timeout: 300,
)
