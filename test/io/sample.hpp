#pragma once

#include <alga/io.hpp>
#include <alga/query/adjacency_map.hpp>

#include <doctest/doctest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace alga::test {

/// "1>2,3 2> 3>": every vertex with its successors, in ascending order.
template <Vertex V>
std::string outline(const Graph<V>& g) {
    std::ostringstream out;
    const char* space = "";
    for (const auto& [v, successors] : to_adjacency_map(g)) {
        out << std::exchange(space, " ") << v << '>';
        const char* comma = "";
        for (const auto& w : successors) out << std::exchange(comma, ",") << w;
    }
    return out.str();
}

/// What came of reading some bytes as a file named "in".
struct Reading {
    std::string graph;  ///< Its outline, or empty.
    std::string error;
    std::vector<std::string> notes;
    bool text = false;
    bool undirected = false;
    Format format = Format::automatic;
};

Reading read(const std::string& bytes, ReadOptions options = {}, const std::string& name = "in");

/// Checks that reading fails with a message that starts with `place` and holds `cause`.
void check_error(const std::string& bytes, const std::string& place, const std::string& cause,
                 const ReadOptions& options = {});

template <Vertex V>
std::string written(const Graph<V>& g, WriteOptions options, std::string* notes = nullptr) {
    options.on_note = [&](const std::string& note) {
        if (notes != nullptr) *notes += note + '\n';
    };
    std::ostringstream out;
    write_graph(g, out, options);
    return out.str();
}

inline bool holds(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

std::string contents(const std::filesystem::path& path);

/// A new folder that is removed at the end of the test.
class Folder {
public:
    Folder();
    Folder(const Folder&) = delete;
    ~Folder();

    [[nodiscard]] std::string path(const std::string& name) const { return root_ / name; }
    [[nodiscard]] std::string file(const std::string& name, const std::string& bytes) const;
    [[nodiscard]] std::size_t size() const;

private:
    std::filesystem::path root_;
};

}  // namespace alga::test
