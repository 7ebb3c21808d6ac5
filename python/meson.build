python_host = import('python').find_installation(pure: false)

# pip's pybind11 is a Python package, and comes first. The system's is known to pkg-config, and is
# found without a flag if it is in /usr/include, which -isystem would move out of its place.
asked = run_command(python_host, '-c', 'import pybind11; print(pybind11.get_include())', check: false)
if asked.returncode() == 0 and asked.stdout().strip() != '/usr/include'
  pybind11 = declare_dependency(compile_args: ['-isystem', asked.stdout().strip()])
else
  pybind11 = dependency('pybind11', include_type: 'system')
endif

binding_sources = files(
  'binding/algorithms.cpp',
  'binding/array.cpp',
  'binding/builders.cpp',
  'binding/column.cpp',
  'binding/file_options.cpp',
  'binding/files.cpp',
  'binding/gil.cpp',
  'binding/key.cpp',
  'binding/kind.cpp',
  'binding/module.cpp',
  'binding/names.cpp',
  'binding/operators.cpp',
  'binding/queries.cpp',
  'binding/solvers.cpp',
  'binding/streams.cpp',
  'binding/transforms.cpp',
  'binding/weighted_builders.cpp',
  'binding/weighted_queries.cpp',
)
subdir('alga')
