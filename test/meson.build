test_main = static_library('test_main', 'main.cpp')
test_deps = [alga_dep, declare_dependency(link_with: test_main, include_directories: '.')]
