test_main = static_library('test_main', 'main.cpp')
test_deps = [
  alga_dep,
  declare_dependency(
    link_with: test_main,
    include_directories: '.',
    compile_args: '-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS',
  ),
]

# Meson has malloc fill every block, which makes the large cases several times slower.
unfilled = {'MALLOC_PERTURB_': '0'}

# Each file is a program in the suite named after its folder.
programs = {}
foreach name : [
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
  'store/allocation',
  'structure/histories',
  'structure/recognise',
  'term/forms',
  'store/store',
  'store/threads',
]
  programs += {
    name: executable(
      name.underscorify(),
      name + '.cpp',
      dependencies: test_deps,
      include_directories: private_include,
      override_options: ['optimization=1'],
    ),
  }
  test(
    name,
    programs[name],
    args: '--test-suite-exclude=exhaustive,large',
    suite: name == 'graph/size' ? 'large' : name.split('/')[0],
    env: name in ['graph/size', 'structure/recognise'] ? unfilled : {},
    timeout: 600,
  )
endforeach

# The slowest cases stand apart, so that sanitizer runs can leave them out.
foreach name, cases : {
  'algorithm/algorithms': 'exhaustive',
  'query/queries': 'exhaustive',
  'store/store': 'large',
}
  test(
    f'@name@ (@cases@)',
    programs[name],
    args: f'--test-suite=@cases@',
    suite: 'large',
    env: unfilled,
    timeout: 600,
  )
endforeach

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

subdir('compress')
subdir('docs')
subdir('io')
subdir('solve')
subdir('weighted')
if is_variable('alga_cli')
  subdir('cli')
endif
if get_option('python') == 'tree'
  subdir('python')
endif
