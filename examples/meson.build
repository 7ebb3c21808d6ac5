examples = {}
foreach name : ['best_alternative', 'coauthors', 'million', 'pagerank', 'pauli', 'stages']
  examples += {name: executable(name, name + '.cpp', dependencies: alga_dep)}
endforeach
