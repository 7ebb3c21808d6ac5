python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)
environment = {
  'ALGA': alga_cli.full_path(),
  'ALGA_DATA_DIR': get_option('data_dir'),
  'ALGA_SANITIZER': get_option('b_sanitize'),
  'PYTHONDONTWRITEBYTECODE': '1',
}
foreach name : ['cases', 'commands', 'drawing', 'peers', 'process', 'public_files', 'solvers', 'targets', 'weights']
  test(
    'cli_' + name,
    python,
    args: files('test_' + name + '.py'),
    depends: alga_cli,
    env: environment,
    suite: 'cli',
    timeout: 600,
  )
endforeach
