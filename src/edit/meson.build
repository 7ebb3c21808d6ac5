sources += files(
  'edge_removal.cpp',
  'edited_dag.cpp',
  'editor.cpp',
  'edits.cpp',
  'set_difference.cpp',
  'version.cpp',
  'version_rows.cpp',
  'without_edges.cpp',
)
