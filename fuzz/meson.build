# fuzz_read_graph serves every text reader, and takes the format from ALGA_FUZZED, which names a
# folder of seeds/.
foreach name : ['alga', 'operations', 'read_graph', 'vertex_data', 'weighted']
  executable(
    'fuzz_' + name,
    name + '.cpp',
    include_directories: include_directories('../test'),
    dependencies: [alga_dep, dependency('zlib')],
    link_args: '-fsanitize=fuzzer',
  )
endforeach
