#include "file_options.hpp"
#include "module.hpp"
#include "streams.hpp"

#include <alga/io/text.hpp>
#include <alga/io/weighted.hpp>

#include <sstream>

namespace alga::python {
namespace {

Key key_of_text(const std::string& text) { return Key::of(text); }

Handle handle_of(const Graph<std::string>& g) { return {map(g, key_of_text), Kind::text}; }
Handle handle_of(const Graph<Integer>& g) { return g; }

WeightedHandle handle_of(const Weighted<std::string>& w) {
    return {map(w, key_of_text), vertex_count(w) == 0 ? Kind::end : Kind::text};
}
WeightedHandle handle_of(const Weighted<Integer>& w) {
    return {w, vertex_count(w) == 0 ? Kind::end : Kind::integer};
}

Key key_of_parts(const LabelParts& label) {
    std::vector<Key> parts;
    for (const auto& part : label)
        parts.push_back(std::visit([](const auto& value) { return Key::of(value); }, part));
    return parts.size() == 1 ? parts[0] : Key::of(parts);
}

/// Gives each key the label under which C++ would store a string or a std::tuple.
class PartsOfKey {
public:
    LabelParts operator()(const Key& key) {
        if (key.tag() == Kind::text) return {key.text()};
        const std::vector<Key> parts = key.parts();
        if (first_.empty()) first_ = parts;
        if (!std::ranges::equal(parts, first_, {}, &Key::tag, &Key::tag) || parts.size() < 2 ||
            parts.size() > 255 || std::ranges::count(parts, Kind::tuple, &Key::tag) > 0) {
            std::ostringstream message;
            message << "a .alga file holds flat tuples of one shape, with 2 to 255 parts, unlike "
                    << key << "; pickle the graph instead";
            throw InvalidArgument(message.str());
        }
        LabelParts label;
        for (const Key& part : parts) {
            if (part.tag() == Kind::integer) {
                label.emplace_back(part.integer());
            } else {
                label.emplace_back(part.text());
            }
        }
        return label;
    }

private:
    std::vector<Key> first_;
};

/// Calls `load(make)`, where `make` turns each label of the file into a key.
template <std::semiregular Of, std::move_constructible Load>
Of load_as_keys(Load load) {
    Kind kind = Kind::end;
    const auto g = load([&](const LabelParts& label) {
        Key key = key_of_parts(label);
        kind = key.tag();
        return key;
    });
    return kind == Kind::integer ? Of(map(g, &Key::integer)) : Of(g, kind);
}

/// Calls `write` on the graph, with strings in the place of keys that hold text. Files show a
/// string as it is, and a key as a message would.
template <std::semiregular Of, std::move_constructible Write>
void with_plain_text(const Of& g, Write write) {
    if (g.kind() == Kind::text) return write(map(g.template as<Key>(), &Key::text));
    g.visit(write);
}

Key to_argument(const std::string& v) { return Key::of(v); }
Key to_argument(const Key& v) { return v; }
Integer to_argument(Integer v) { return v; }

bool is_native(const Target& target, const WriteOptions& options) {
    const bool goes_by_name = options.format == Format::automatic && target.stream() == nullptr;
    return (goes_by_name ? format_of_path(target.name()) : options.format) == Format::alga;
}

void write_any(const Handle& g, py::handle file, const py::dict& given, py::handle on_note,
               py::handle vertex_style, py::handle edge_style) {
    const WriteOptions options = write_options(given, on_note);
    const auto asking = [](py::handle style) {
        return [style](const auto&... ends) {
            const HeldGil held;
            return call(style, to_argument(ends)...).template cast<Attributes>();
        };
    };
    const bool has_style = !vertex_style.is_none() || !edge_style.is_none();
    write_to(file, [&](const Target& target) {
        if (g.kind() > Kind::integer && !has_style && is_native(target, options))
            return save_with(g.as<Key>(), target, PartsOfKey(), options);
        with_plain_text(g, [&]<Vertex V>(const Graph<V>& graph) {
            if (!has_style) return write_graph(graph, target, options);
            Style<V> style;
            if (!vertex_style.is_none()) style.vertex = asking(vertex_style);
            if (!edge_style.is_none()) style.edge = asking(edge_style);
            write_graph(graph, target, options, style);
        });
    });
}

// A pickle holds a .alga file, whose labels are integers or else the bytes of keys.

template <std::semiregular Of>
py::bytes freeze(const Of& g) {
    return bytes_written_by([&](const Target& target) {
        g.kind() <= Kind::integer ? save(g.template as<Integer>(), target)
                                  : save(map(g.template as<Key>(), &Key::bytes), target);
    });
}

template <std::semiregular Of, std::semiregular Stored>
Of from_stored_keys(const Stored& stored) {
    Kind kind = Kind::end;
    const auto g = map(stored, [&](const std::string& bytes) {
        Key key = Key::from_bytes(bytes);
        kind = common_kind(kind, key.tag());
        if (kind == Kind::integer) throw InvalidArgument("a vertex is damaged");
        return key;
    });
    return Of(g, kind);
}

Handle thaw(std::string content) {
    return read_from("<pickle>", std::move(content), [](const Source& source) {
        const AnyGraphFile file =
            read_any_graph(source, {.format = Format::alga, .max_vertices = UINT64_MAX});
        if (const auto* integers = std::get_if<GraphFile<Integer>>(&file))
            return handle_of(integers->graph);
        return from_stored_keys<Handle>(std::get<GraphFile<std::string>>(file).graph);
    });
}

WeightedHandle thaw_weighted(std::string content) {
    return read_from("<pickle>", std::move(content), [](const Source& source) {
        const AnyWeighted w = load_any_weighted(source, {.max_vertices = UINT64_MAX});
        if (const auto* integers = std::get_if<Weighted<Integer>>(&w)) return handle_of(*integers);
        return from_stored_keys<WeightedHandle>(std::get<Weighted<std::string>>(w));
    });
}

}  // namespace

void bind_files(py::module_& module) {
    module.def("read_graph", [](const std::string& name, std::optional<std::string> content,
                                const py::dict& given, py::handle on_note) {
        const ReadOptions options = read_options(given, on_note);
        const auto unpack = [](const auto& file) {
            return std::tuple(handle_of(file.graph), file.undirected, format_name(file.format));
        };
        return read_from(name, std::move(content), [&](const Source& source) {
            return std::visit(unpack, read_any_graph(source, options));
        });
    });
    module.def("load", [](const std::string& name, std::optional<std::string> content) {
        return read_from(name, std::move(content), [](const Source& source) {
            return load_as_keys<Handle>([&](auto make) { return load_with<Key>(source, make); });
        });
    });
    module.def("load_weighted", [](const std::string& name, std::optional<std::string> content) {
        return read_from(name, std::move(content), [](const Source& source) {
            return load_as_keys<WeightedHandle>(
                [&](auto make) { return load_weighted_with<Key>(source, make); });
        });
    });
    module.def("read_weighted", [](const std::string& name, std::optional<std::string> content,
                                   const py::dict& given, py::handle on_note,
                                   const std::string& column, const std::string& weighting,
                                   const std::optional<std::string>& combine) {
        const ReadOptions options = read_options(given, on_note);
        const WeightOptions weights{column, weighting_named(weighting), rule_named(combine)};
        return read_from(name, std::move(content), [&](const Source& source) {
            return std::visit([](const auto& file) { return handle_of(file.graph); },
                              read_any_weighted(source, options, weights));
        });
    });
    module.def("write_weighted", [](const WeightedHandle& w, py::handle file, const py::dict& given,
                                    py::handle on_note) {
        const WriteOptions options = write_options(given, on_note);
        write_to(file, [&](const Target& target) {
            if (w.kind() > Kind::integer && is_native(target, options))
                return save_with(w.as<Key>(), target, PartsOfKey());
            with_plain_text(w, [&](const auto& graph) { write_graph(graph, target, options); });
        });
    });
    module.def("write_graph", write_any);
    module.def("write_vertices", [](const Handle& g, py::handle file, py::handle on_note) {
        const WriteOptions options = write_options(py::dict(), on_note);
        write_to(file, [&](const Target& target) {
            with_plain_text(g, [&](const auto& graph) { write_vertices(graph, target, options); });
        });
    });
    module.def("write_dot", [](const DenseOperator& a, py::handle file) {
        write_to(file, [&](const Target& target) {
            std::ostringstream text;
            a.write_dot(text);
            write_text(text.str(), target);
        });
    });
    module.def("freeze", freeze<Handle>);
    module.def("freeze_weighted", freeze<WeightedHandle>);
    module.def("thaw", thaw);
    module.def("thaw_weighted", thaw_weighted);
}

}  // namespace alga::python
