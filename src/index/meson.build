sources += files('renumbering.cpp', 'transpose_runs.cpp')
