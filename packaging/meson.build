install_subdir('../include/alga', install_dir: get_option('includedir'))

import('pkgconfig').generate(
  libalga,
  name: 'alga',
  description: 'Algebraic graphs for dense graphs; needs C++20 and the range-v3 headers',
  libraries: dependency('threads'),
)

cmake_dir = get_option('libdir') / 'cmake' / 'alga'
back_to_prefix = []
foreach part : cmake_dir.split('/')
  back_to_prefix += '..'
endforeach

foreach name : ['algaConfig.cmake', 'algaConfigVersion.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: {
      'INCLUDE_DIR': join_paths(back_to_prefix) / get_option('includedir'),
      'KIND': get_option('default_library') == 'static' ? 'STATIC' : 'SHARED',
      'LIBRARY': import('fs').name(libalga.full_path()),
      'VERSION': meson.project_version(),
    },
    install_dir: cmake_dir,
  )
endforeach
