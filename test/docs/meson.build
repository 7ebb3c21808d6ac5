python = find_program('python3', required: false, disabler: true)

test(
  'snippets',
  python,
  args: [files('run_snippets.py'), meson.project_source_root(), libalga, cpp.cmd_array()],
  suite: 'docs',
  timeout: 600,
)

# PageRank: page 7 gets 0.15 + 0.85 / 2 of the average.
foreach name, text : {
  'best_alternative': 'hotel: south at 3.9',
  'million': '2 -> 0 1\n',
  'pagerank': '9999850000 links; page 7 ranks lowest, at 0.57',
}
  if is_variable('examples')
    test(
      name,
      python,
      args: [files('run_example.py'), examples[name], text],
      suite: 'docs',
      env: unfilled,
      timeout: 600,
    )
  endif
endforeach
