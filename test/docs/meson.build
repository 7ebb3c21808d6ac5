python = find_program('python3', required: false, disabler: true)

manual = ['README.md', 'docs/**/*.md']
toolchain = []
foreach word : cpp.cmd_array()
  toolchain += '--compiler=' + word
endforeach
foreach flag : inner_libraries
  toolchain += '--link=' + flag
endforeach

# The programs of earlier releases run with the manual's, to share one precompiled header.
snippets = {'manual_cpp': ['cpp', libalga, manual, 'test/releases/*.md', toolchain]}
if is_variable('alga_cli')
  snippets += {'manual_console': ['console', alga_cli, manual]}
endif
foreach name, arguments : snippets
  test(
    name,
    python,
    args: [files('run_snippets.py'), arguments],
    env: unfilled,
    suite: 'docs',
    timeout: 600,
  )
endforeach

if get_option('python') == 'tree'
  test(
    'manual_python',
    python_host,
    args: ['-B', files('run_snippets.py'), 'python', meson.project_build_root() / 'python', manual],
    depends: [python_core, python_copies],
    env: unfilled,
    suite: 'docs',
    timeout: 600,
  )
endif

test('links', python, args: [files('check_links.py'), meson.project_source_root()], suite: 'docs')

# PageRank: page 7 gets 0.15 + 0.85 / 2 of the average.
foreach name, text : {
  'best_alternative': 'hotel: south at 3.9',
  'coauthors': 'hubs: Bo Cy; never together: Ann-Dee Ann-Eve Bo-Dee Cy-Eve Dee-Eve\n',
  'million': '2 -> 0 1\n',
  'pagerank': '9999850000 links; page 7 ranks lowest, at 0.57',
  'pauli': 'each with one basis',
  'stages': '9900000000 dependencies in 100 levels\nthe critical path takes 6000 s\nall done in 100',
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
