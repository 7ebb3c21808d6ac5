python = find_program('python3', required: false, disabler: true)
environment = {
  'ALGA': alga_cli.full_path(),
  'ALGA_DATA_DIR': get_option('data_dir'),
  'ALGA_SANITIZER': get_option('b_sanitize'),
  'PYTHONDONTWRITEBYTECODE': '1',
}
foreach name : ['commands', 'drawing', 'process', 'public_files']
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
