solve_test = executable(
  'solve_test',
  'solvers.cpp',
  dependencies: test_deps,
  include_directories: private_include,
  override_options: ['optimization=1'],
)
test('solve', solve_test, suite: 'solve', timeout: 600)
test(
  'thread_variable',
  solve_test,
  args: ['--no-skip', '--test-case=*ALGA_THREADS*'],
  env: {'ALGA_THREADS': '4000x'},
  suite: 'solve',
)
