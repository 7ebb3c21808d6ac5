foreach name : [
  'algorithms',
  'concurrency',
  'files',
  'inputs',
  'interface',
  'laws',
  'operators',
  'peers',
  'pickle',
  'tables',
  'weighted',
]
  test(
    'python_' + name,
    python_host,
    args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', files('test_' + name + '.py')],
    depends: [python_core, python_copies],
    env: unfilled + {
      'PYTHONPATH': meson.project_build_root() / 'python',
      'PYTHONDONTWRITEBYTECODE': '1',
    },
    suite: 'python',
    timeout: 600,
  )
endforeach
