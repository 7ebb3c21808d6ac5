#include "file_options.hpp"

#include "key.hpp"

#include <pybind11/stl.h>

namespace alga::python {
namespace {

/// Copies an option to `place`, unless it is absent or None.
template <std::copyable T>
void take(const py::dict& options, const char* name, T& place) {
    if (!options.contains(name) || options[name].is_none()) return;
    try {
        place = options[name].cast<T>();
    } catch (const py::cast_error&) {
        throw py::type_error("the option " + std::string(name) + " cannot be " +
                             py::repr(options[name]).cast<std::string>());
    }
}

NoteHandler notes_to(py::handle on_note) {
    return [on_note](const std::string& text) {
        const HeldGil held;
        call(on_note, Key::of(text));
    };
}

}  // namespace

ReadOptions read_options(const py::dict& given, py::handle on_note) {
    ReadOptions options;
    std::optional<std::string> format;
    std::string labels;
    take(given, "format", format);
    take(given, "labels", labels);
    if (format) options.format = format_named(*format);
    if (!labels.empty() && labels != "integer" && labels != "text")
        throw InvalidArgument("labels is integer or text, not " + labels);
    options.labels = labels.empty()     ? Labels::automatic
                     : labels == "text" ? Labels::text
                                        : Labels::integer;
    take(given, "complement", options.complement);
    take(given, "undirected", options.undirected);
    take(given, "groups", options.groups);
    take(given, "intervals", options.intervals);
    take(given, "counts", options.counts);
    take(given, "vertex_count", options.vertex_count);
    take(given, "first_vertex", options.first_vertex);
    take(given, "vertex_file", options.vertex_file);
    take(given, "header", options.header);
    take(given, "separator", options.separator);
    take(given, "skip_lines", options.skip_lines);
    take(given, "encoding", options.encoding);
    take(given, "verbatim", options.verbatim);
    take(given, "max_line_bytes", options.max_line_bytes);
    take(given, "max_label_bytes", options.max_label_bytes);
    take(given, "max_vertices", options.max_vertices);
    take(given, "max_unpacked_bytes", options.max_unpacked_bytes);
    take(given, "max_unpack_ratio", options.max_unpack_ratio);
    take(given, "columns", options.columns);
    take(given, "value_columns", options.value_columns);
    take(given, "missing", options.missing);
    take(given, "decimal_comma", options.decimal_comma);
    take(given, "group_lines", options.group_lines);
    take(given, "split", options.split);
    take(given, "within", options.within);
    take(given, "closed", options.closed);
    take(given, "duration", options.duration);
    take(given, "duration_unit", options.duration_unit);
    take(given, "day_first", options.day_first);
    take(given, "node_ids", options.node_ids);
    options.on_note = notes_to(on_note);
    options.on_progress = [](std::uint64_t /*done*/, std::uint64_t /*size*/) {
        const HeldGil held;
        run_signal_handlers();
    };
    return options;
}

WriteOptions write_options(const py::dict& given, py::handle on_note) {
    WriteOptions options;
    std::optional<std::string> format;
    take(given, "format", format);
    if (format) options.format = format_named(*format);
    take(given, "anti_edges", options.anti_edges);
    take(given, "undirected", options.undirected);
    take(given, "dag", options.dag);
    take(given, "gzip", options.gzip);
    take(given, "verbatim", options.verbatim);
    take(given, "max_output_bytes", options.max_output_bytes);
    take(given, "max_drawn", options.max_drawn);
    options.on_note = notes_to(on_note);
    return options;
}

}  // namespace alga::python
