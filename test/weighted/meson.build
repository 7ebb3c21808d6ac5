weighted_test = executable(
  'weighted_test',
  'algorithms.cpp',
  'laws.cpp',
  cpp_args: '-DALGA_FIXTURES="@0@"'.format(meson.current_source_dir() / '..' / 'fixtures'),
  dependencies: [test_deps, dependency('zlib')],
  override_options: ['optimization=1'],
)
test('weighted', weighted_test, args: '--test-suite-exclude=public', suite: 'weighted', timeout: 600)
test(
  'weighted (public files)',
  weighted_test,
  args: '--test-suite=public',
  env: unfilled + {'ALGA_DATA_DIR': get_option('data_dir')},
  suite: 'large',
  timeout: 600,
)
