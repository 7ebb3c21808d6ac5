package_files = [
  '__init__.py',
  '_aggregate.py',
  '_algorithms.py',
  '_arrays.py',
  '_builders.py',
  '_by_weight.py',
  '_edge_list.py',
  '_errors.py',
  '_export.py',
  '_families.py',
  '_files.py',
  '_graph.py',
  '_handle.py',
  '_input.py',
  '_interop.py',
  '_intervals.py',
  '_linear.py',
  '_networkx_view.py',
  '_operations.py',
  '_operator.py',
  '_pairs.py',
  '_pickle_format.py',
  '_pickling.py',
  '_queries.py',
  '_results.py',
  '_solvers.py',
  '_streams.py',
  '_threads.py',
  '_transforms.py',
  '_vertex_map.py',
  '_weighted.py',
  '_weighted_builders.py',
  '_weighted_export.py',
  '_weighted_operator.py',
  '_core.pyi',
  'py.typed',
]

python_core = python_host.extension_module(
  '_core',
  binding_sources,
  include_directories: private_include,
  cpp_args: '-DALGA_VERSION="@0@"'.format(meson.project_version()),
  dependencies: [alga_dep, python_host.dependency(), pybind11],
  # The work is in the library, and these many small functions are slow to compile.
  override_options: [is_sanitized ? 'optimization=0' : 'optimization=2'],
  install: is_wheel,
  subdir: 'alga',
)

python_copies = []
if is_wheel
  python_host.install_sources(package_files, subdir: 'alga')
else
  foreach name : package_files
    python_copies += import('fs').copyfile(name)
  endforeach
endif
