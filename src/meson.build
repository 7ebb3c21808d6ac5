public_include = include_directories('../include')
private_include = include_directories('.')

sources = []
library_args = cpp.get_supported_arguments('-fno-semantic-interposition', '-fvisibility-inlines-hidden')
library_deps = [dependency('threads')]
foreach folder : [
  'detail',
  'labels',
  'store',
  'circuit',
  'structure',
  'query',
  'graph',
  'construct',
  'algorithm',
  'solve',
  'relation',
  'compress',
  'weighted',
  'edit',
  'term',
  'io',
]
  subdir(folder)
endforeach

libalga = library(
  'alga',
  sources,
  include_directories: [public_include, private_include],
  dependencies: library_deps,
  cpp_args: library_args,
  version: meson.project_version(),
  install: not is_wheel,
)
alga_dep = declare_dependency(
  link_with: libalga,
  include_directories: public_include,
  dependencies: dependency('threads'),
)
meson.override_dependency('alga', alga_dep)

cli = get_option('cli').disable_auto_if(meson.is_subproject())
if cpp.has_header('CLI/App.hpp', required: cli)
  subdir('cli')
endif
