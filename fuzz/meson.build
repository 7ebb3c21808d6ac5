fuzzer_link_args = ['-fsanitize=fuzzer']

# Each target's seed inputs are in seeds/<name>.
foreach name : ['automatic', 'edge_list', 'dimacs', 'dimacs_binary', 'matrix_market', 'alga']
  executable(
    'fuzz_' + name,
    'read_graph.cpp',
    cpp_args: '-DALGA_FUZZED_FORMAT=' + name,
    dependencies: [alga_dep, dependency('zlib')],
    link_args: fuzzer_link_args,
  )
endforeach

foreach name : ['vertex_data']
  executable('fuzz_' + name, name + '.cpp', dependencies: alga_dep, link_args: fuzzer_link_args)
endforeach

executable(
  'fuzz_operations',
  'operations.cpp',
  include_directories: include_directories('../test'),
  dependencies: alga_dep,
  link_args: fuzzer_link_args,
)
