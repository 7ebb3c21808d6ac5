python_host = import('python').find_installation(pure: false)

# pip's pybind11 is a Python package, and the system's is on the include path or known to pkg-config.
asked = run_command(python_host, '-c', 'import pybind11; print(pybind11.get_include())', check: false)
if asked.returncode() == 0
  pybind11 = declare_dependency(compile_args: ['-idirafter', asked.stdout().strip()])
else
  pybind11 = dependency('pybind11', include_type: 'system')
endif

binding_sources = files(
  'binding/algorithms.cpp',
  'binding/builders.cpp',
  'binding/column.cpp',
  'binding/files.cpp',
  'binding/key.cpp',
  'binding/kind.cpp',
  'binding/module.cpp',
  'binding/operators.cpp',
  'binding/queries.cpp',
  'binding/transforms.cpp',
)
subdir('alga')
