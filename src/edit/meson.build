sources += files('edited_dag.cpp', 'editor.cpp', 'version.cpp')
