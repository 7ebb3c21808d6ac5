alga_cli = executable(
  'alga',
  'answer.cpp',
  'convert.cpp',
  'flags.cpp',
  'interrupt.cpp',
  'main.cpp',
  'progress.cpp',
  'report.cpp',
  'request.cpp',
  'solve.cpp',
  'values.cpp',
  cpp_args: '-DALGA_VERSION="@0@"'.format(meson.project_version()),
  include_directories: private_include,
  dependencies: alga_dep,
  install: true,
  install_rpath: get_option('prefix') / get_option('libdir'),
)
meson.override_find_program('alga', alga_cli)
