test_main = static_library('test_main', 'main.cpp', override_options: ['optimization=0'])
test_deps = [
  alga_dep,
  declare_dependency(
    link_with: test_main,
    include_directories: ['.', private_include],
    compile_args: ['-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS', is_sanitized ? '-DALGA_SANITIZED' : []],
  ),
]

# Meson has malloc fill every block, which makes the large cases several times slower.
unfilled = {'MALLOC_PERTURB_': '0'}
with_data = {'ALGA_DATA_DIR': get_option('data_dir')}

# These files are one program, since they instantiate the same templates and a unity build then
# compiles those once. Each file runs as a test of its own, in the suite named after its folder.
test_files = [
  'algorithm/algorithms',
  'algorithm/least_answers',
  'algorithm/tasks',
  'circuit/multiply',
  'circuit/operators',
  'edit/edits',
  'graph/construct',
  'graph/laws',
  'graph/size',
  'graph/spellings',
  'query/overlap',
  'query/queries',
  'store/store',
  'store/threads',
  'term/forms',
  'compress/compress',
  'compress/reduction',
  'io/formats',
  'io/public_files',
  'io/read',
  'io/save',
  'io/table_kinds',
  'io/weights',
  'io/write',
  'solve/solvers',
  'structure/histories',
  'structure/recognise',
  'weighted/algorithms',
  'weighted/laws',
]
test_sources = []
foreach name : test_files
  test_sources += name + '.cpp'
endforeach
alga_test = executable(
  'alga_test',
  test_sources,
  'io/sample.cpp',
  cpp_args: '-DALGA_FIXTURES="@0@"'.format(meson.current_source_dir() / 'fixtures'),
  dependencies: [test_deps, dependency('zlib')],
  override_options: ['optimization=1', 'unity_size=15'],
)
foreach name : test_files
  test(
    name,
    alga_test,
    args: [f'--source-file=*/@name@.cpp', '--test-suite-exclude=exhaustive,large,public'],
    suite: name == 'graph/size' ? 'large' : name.split('/')[0],
    env: with_data + (name in ['graph/size', 'structure/recognise'] ? unfilled : {}),
    priority: name == 'graph/size' ? 1 : 0,
    timeout: 600,
  )
endforeach

# The slowest cases stand apart, so that sanitizer runs can leave them out.
foreach name, cases : {
  'algorithm/algorithms': 'exhaustive',
  'query/queries': 'exhaustive',
  'store/store': 'large',
  'weighted/algorithms': 'public',
}
  test(
    f'@name@ (@cases@)',
    alga_test,
    args: [f'--source-file=*/@name@.cpp', f'--test-suite=@cases@'],
    suite: 'large',
    env: unfilled + with_data,
    timeout: 600,
  )
endforeach

test(
  'thread_variable',
  alga_test,
  args: ['--no-skip', '--test-case=*ALGA_THREADS*'],
  env: {'ALGA_THREADS': '4000x'},
  suite: 'solve',
)

# This one replaces the allocator, so it is a program of its own.
allocation = executable(
  'store_allocation',
  'store/allocation.cpp',
  dependencies: test_deps,
  override_options: ['optimization=1'],
)
test('store/allocation', allocation, suite: 'store', timeout: 600)

fmt = dependency('fmt', required: tests)
if cpp.has_header('boost/graph/graph_traits.hpp', required: tests) and fmt.found()
  peers = executable(
    'interop_peers',
    'interop/peers.cpp',
    # For libc++: Debian's libfmt is not built with it, and Boost 1.74 wants std::unary_function.
    cpp_args: ['-DFMT_HEADER_ONLY', '-DBOOST_NO_CXX98_FUNCTION_BASE='],
    dependencies: [test_deps, fmt.partial_dependency(compile_args: true, includes: true)],
    override_options: ['optimization=1'],
  )
  test('interop/peers', peers, suite: 'interop', timeout: 600)
endif

subdir('docs')
if is_variable('alga_cli')
  subdir('cli')
endif
if get_option('python') == 'tree'
  subdir('python')
endif
