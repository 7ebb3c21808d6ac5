examples = {}
foreach name : ['best_alternative', 'million', 'pagerank']
  examples += {name: executable(name, name + '.cpp', dependencies: alga_dep)}
endforeach
