fixtures = meson.current_source_dir() / '..' / 'fixtures'
io_test = executable(
  'io_test',
  'read_test.cpp',
  'sample.cpp',
  'save_test.cpp',
  'write_test.cpp',
  cpp_args: '-DALGA_FIXTURES="@0@"'.format(fixtures),
  dependencies: [test_deps, dependency('zlib')],
)
test('io', io_test, suite: 'io', timeout: 300)

test(
  'public_files',
  executable('public_files_test', 'public_files_test.cpp', dependencies: test_deps),
  env: {'ALGA_DATA_DIR': get_option('data_dir')},
  suite: 'io',
  timeout: 300,
)
