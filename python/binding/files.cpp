#include "module.hpp"
#include "streams.hpp"

#include "io/bytes/output.hpp"
#include "io/format_table.hpp"

#include <sstream>

namespace alga::python {
namespace {

using detail::Id;

Format format_named(const std::optional<std::string>& name) {
    if (!name) return Format::automatic;
    std::string names;
    for (const detail::FormatRow& row : detail::format_table()) {
        if (row.name == *name) return row.format;
        names.append(names.empty() ? "" : ", ").append(row.name);
    }
    throw InvalidArgument("the format " + *name + " is not one of " + names);
}

ReadOptions read_options(const py::dict& given, py::handle on_note) {
    ReadOptions options;
    std::optional<std::string> format;
    std::string labels;
    take(given, "format", format);
    take(given, "labels", labels);
    options.format = format_named(format);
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
    take(given, "label_column", options.label_column);
    take(given, "source_column", options.source_column);
    take(given, "target_column", options.target_column);
    take(given, "skip_lines", options.skip_lines);
    take(given, "encoding", options.encoding);
    take(given, "verbatim", options.verbatim);
    take(given, "max_line_bytes", options.max_line_bytes);
    take(given, "max_label_bytes", options.max_label_bytes);
    take(given, "max_vertices", options.max_vertices);
    take(given, "max_unpacked_bytes", options.max_unpacked_bytes);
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
    options.format = format_named(format);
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

Handle with_text_keys(const Graph<std::string>& g) {
    return {map(g, [](const std::string& v) { return Key::of(v); }), Kind::text};
}
Handle with_text_keys(const Graph<Integer>& g) { return g; }

detail::LabelArray keys_of_columns(const detail::LabelColumns& columns, std::size_t count) {
    return detail::make_labels<Key>(std::views::iota(std::size_t{0}, count), [&](std::size_t rank) {
        std::vector<Key> parts;
        for (const detail::LabelColumn& column : columns) {
            if (column.kind == detail::LabelKind::unsigned_integer &&
                column.integers[rank] > INT64_MAX) {
                throw TooLarge("the label " + column.spell(rank) +
                               " does not fit in 64 bits with a sign");
            }
            parts.push_back(column.is_text()
                                ? Key::of(column.texts[rank])
                                : Key::of(static_cast<Integer>(column.integers[rank])));
        }
        return parts.size() == 1 ? parts[0] : Key::of(parts);
    });
}

Handle load_any(const Source& source) {
    const detail::LabelCodec codec{{}, keys_of_columns};
    const Graph<Key> g(detail::read_erased(source, {.format = Format::alga}, &codec).expression);
    if (is_empty(g)) return {};
    const Kind kind = detail::dag_of(g).label<Key>(0).tag();
    return kind == Kind::integer ? Handle(map(g, &Key::integer)) : Handle(g, kind);
}

/// As C++ would store a std::tuple with these parts.
detail::LabelColumns columns_of_keys(const detail::Dag& dag, bool is_native) {
    const Key& first = dag.label<Key>(0);
    const bool is_tuple = first.tag() == Kind::tuple;
    if (is_tuple && !is_native) return detail::labels_to_write<Key>(dag, false);
    const std::vector<Key> model = is_tuple ? first.parts() : std::vector{first};
    detail::LabelColumns columns(model.size());
    for (Id rank = 0; rank < dag.vertex_count(); ++rank) {
        const Key& key = dag.label<Key>(rank);
        const std::vector<Key> parts = is_tuple ? key.parts() : std::vector{key};
        if (!std::ranges::equal(parts, model, {}, &Key::tag, &Key::tag) ||
            (is_tuple && (parts.size() < 2 || parts.size() > 255)) ||
            std::ranges::count(parts, Kind::tuple, &Key::tag) > 0) {
            throw InvalidArgument(
                "a .alga file holds flat tuples of one shape, with 2 to 255 parts, unlike " +
                detail::describe(key) + "; pickle the graph instead");
        }
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (parts[i].tag() == Kind::integer) {
                columns[i].integers.push_back(parts[i].integer());
            } else {
                columns[i].kind = detail::LabelKind::text;
                columns[i].texts.push_back(parts[i].text());
            }
        }
    }
    return columns;
}

void write_any(const Handle& g, py::handle file, const py::dict& given, py::handle on_note,
               py::handle vertex_style, py::handle edge_style) {
    const WriteOptions options = write_options(given, on_note);
    const auto asking = [](py::handle style) {
        return [style](auto... ranks) {
            const HeldGil held;
            return call(style, ranks...).template cast<Attributes>();
        };
    };
    detail::RankStyle style;
    if (!vertex_style.is_none()) style.vertex = asking(vertex_style);
    if (!edge_style.is_none()) style.edge = asking(edge_style);
    write_to(file, [&](const Target& target) {
        g.visit([&]<PythonVertex V>(const Graph<V>& graph) {
            detail::write_erased(
                expression_of(graph),
                std::same_as<V, Key> ? columns_of_keys : detail::labels_to_write<Integer>, target,
                options, style.vertex || style.edge ? &style : nullptr);
        });
    });
}

void write_circuit(const DenseOperator& a, py::handle file) {
    write_to(file, [&](const Target& target) {
        std::ostringstream text;
        a.write_dot(text);
        detail::Output out(target);
        (out << text.str()).commit();
    });
}

// A pickle holds a .alga file, whose labels are integers or else the bytes of keys.

py::bytes freeze(const Handle& g) {
    return bytes_written_by([&](const Target& target) {
        g.kind() <= Kind::integer ? save(g.as<Integer>(), target)
                                  : save(map(g.as<Key>(), &Key::bytes), target);
    });
}

Handle thaw(std::string content) {
    return read_from("<pickle>", std::move(content), [](const Source& source) {
        const AnyGraphFile file =
            read_any_graph(source, {.format = Format::alga, .max_vertices = UINT64_MAX});
        if (const auto* integers = std::get_if<GraphFile<Integer>>(&file))
            return Handle(integers->graph);
        Kind kind = Kind::end;
        const auto to_checked_key = [&](const std::string& bytes) {
            Key key = Key::from_bytes(bytes);
            kind = common_kind(kind, key.tag());
            if (kind == Kind::integer) throw InvalidArgument("a vertex is damaged");
            return key;
        };
        const Graph<Key> g = map(std::get<GraphFile<std::string>>(file).graph, to_checked_key);
        return Handle(g, kind);
    });
}

}  // namespace

void bind_files(py::module_& module) {
    module.def("read_graph", [](const std::string& name, std::optional<std::string> content,
                                const py::dict& given, py::handle on_note) {
        return read_from(name, std::move(content),
                         [options = read_options(given, on_note)](const Source& source) {
                             const auto unpack = [](const auto& file) {
                                 return std::tuple(with_text_keys(file.graph), file.undirected,
                                                   std::string(detail::row_of(file.format).name));
                             };
                             return std::visit(unpack, read_any_graph(source, options));
                         });
    });
    module.def("load", [](const std::string& name, std::optional<std::string> content) {
        return read_from(name, std::move(content), load_any);
    });
    module.def("write_graph", write_any);
    module.def("write_vertices", [](const Handle& g, py::handle file, py::handle on_note) {
        write_to(file, [&](const Target& target) {
            const WriteOptions options{.on_note = notes_to(on_note)};
            if (g.kind() == Kind::text)
                return write_vertices(map(g.as<Key>(), &Key::text), target, options);
            g.visit([&](const auto& graph) { write_vertices(graph, target, options); });
        });
    });
    module.def("write_dot", write_circuit);
    module.def("freeze", freeze);
    module.def("thaw", thaw);
}

}  // namespace alga::python
