fuzzer_link_args = ['-fsanitize=fuzzer']

# One program serves every reader, and takes the format from ALGA_FUZZED, which names a
# folder of seeds/.
executable(
  'fuzz_read_graph',
  'read_graph.cpp',
  dependencies: [alga_dep, dependency('zlib')],
  link_args: fuzzer_link_args,
)

executable('fuzz_vertex_data', 'vertex_data.cpp', dependencies: alga_dep, link_args: fuzzer_link_args)

executable(
  'fuzz_operations',
  'operations.cpp',
  include_directories: include_directories('../test'),
  dependencies: alga_dep,
  link_args: fuzzer_link_args,
)
