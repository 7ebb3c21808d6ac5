igraph = dependency('igraph', include_type: 'system')
graphblas = cpp.find_library('graphblas')

foreach name, peers : {
  'compress': [],
  'edits': [],
  'files': [igraph],
  'graph': [],
  'footprint': [],
  'growth': [],
  'operator': [graphblas],
  'overlap': [],
  'solve': [],
  'peers': [igraph, graphblas],
  'weights': [igraph, dependency('zlib')],
}
  executable(
    name,
    name + '.cpp',
    include_directories: include_directories('../test'),
    dependencies: [alga_dep, peers],
  )
endforeach
