project(
  'alga',
  'cpp',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  default_options: ['cpp_std=c++20', 'buildtype=release', 'warning_level=3'],
)

cpp = meson.get_compiler('cpp')
add_project_arguments(cpp.get_supported_arguments('-Wshadow'), language: 'cpp')
if get_option('unity') != 'off'
  # In a unity build GCC takes each source file for a header.
  add_project_arguments(cpp.get_supported_arguments('-Wno-subobject-linkage'), language: 'cpp')
endif
if cpp.get_id() == 'gcc' and cpp.version().version_compare('<13')
  # GCC 12 warns, wrongly, of overlap in "text" + std::string.
  add_project_arguments('-Wno-restrict', language: 'cpp')
endif

# range-v3 and doctest ship no pkg-config file, and asking CMake would make users install it.
cpp.has_header('range/v3/version.hpp', required: true)

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'cpp')
  add_project_link_arguments('-fsanitize=fuzzer-no-link', language: 'cpp')
endif

is_sanitized = get_option('b_sanitize') != 'none'
is_wheel = get_option('python') == 'wheel'

subdir('src')
if not is_wheel
  subdir('packaging')
endif
if get_option('python') != 'no'
  subdir('python')
endif
if get_option('examples').disable_auto_if(meson.is_subproject()).allowed()
  subdir('examples')
endif
if get_option('bench')
  subdir('bench')
endif
if get_option('fuzz')
  subdir('fuzz')
endif

tests = get_option('tests').disable_auto_if(meson.is_subproject())
if cpp.has_header('doctest/doctest.h', required: tests)
  subdir('test')
endif
