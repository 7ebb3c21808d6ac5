test(
  'solve',
  executable(
    'solve_test',
    'solvers.cpp',
    dependencies: test_deps,
    include_directories: private_include,
    override_options: ['optimization=1'],
  ),
  suite: 'solve',
  timeout: 600,
)
