test(
  'weighted',
  executable(
    'weighted_test',
    'algorithms.cpp',
    'laws.cpp',
    cpp_args: '-DALGA_FIXTURES="@0@"'.format(meson.current_source_dir() / '..' / 'fixtures'),
    dependencies: [test_deps, dependency('zlib')],
    override_options: ['optimization=1'],
  ),
  suite: 'weighted',
  timeout: 600,
)
