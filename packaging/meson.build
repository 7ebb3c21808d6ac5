install_subdir('../include/alga', install_dir: get_option('includedir'))

# As flags and not as packages, which pkg-config would ask for even to link the shared library.
inner_libraries = ['-lz', '-lexpat'] + (utf8proc.found() ? ['-lutf8proc'] : [])
is_static = get_option('default_library') == 'static'

import('pkgconfig').generate(
  name: 'alga',
  description: 'Algebraic graphs for dense graphs; needs C++20 and the range-v3 headers',
  libraries: ['-L${libdir}', '-lalga', dependency('threads'), is_static ? inner_libraries : []],
  libraries_private: inner_libraries,
)

foreach name : ['algaConfig.cmake', 'algaConfigVersion.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: {
      'INCLUDE_DIR': get_option('prefix') / get_option('includedir'),
      'KIND': is_static ? 'STATIC' : 'SHARED',
      'LIB_DIR': get_option('prefix') / get_option('libdir'),
      'LIBRARY': import('fs').name(libalga.full_path()),
      'STATIC_LIBRARIES': is_static ? ';'.join(inner_libraries) : '',
      'VERSION': meson.project_version(),
    },
    install_dir: get_option('libdir') / 'cmake' / 'alga',
  )
endforeach
