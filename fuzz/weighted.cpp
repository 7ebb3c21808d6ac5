// Reads the input as the file of a weighted graph. It must be refused with an alga::Error, or give
// a graph that every question can be put to.

#include "checksum.hpp"

#include <alga/weighted.hpp>

#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>

namespace {

using namespace alga;

/// Also mends each short .alga file inside, whose length is the byte before it.
std::string with_checksums(std::string bytes) {
    for (std::size_t at = 0; (at = bytes.find("\x89"
                                              "ALGA",
                                              at + 1)) != std::string::npos;) {
        const std::size_t length = static_cast<unsigned char>(bytes[at - 1]);
        if (length <= bytes.size() - at) mend_checksum(bytes, at, at + length);
    }
    mend_checksum(bytes, 0, bytes.size());
    return bytes;
}

template <Vertex V>
void ask_everything(const Weighted<V>& w) {
    std::stringstream file;
    save(w, file);
    if (vertex_list(load_weighted<V>(file)) != vertex_list(w)) std::abort();
    if (vertex_count(w) == 0) return;
    const V first = vertex_list(w)[0];
    for (const auto& [to, x] : weighted_successors(w, first)) (void)weight(w, first, to);
    (void)strengths(transpose(w));
    (void)edge_count(strongest(w, 2));
    (void)minimum_spanning_forest(w);
    for (const Weighted<V>& positive : {at_least(w, 0), w}) {
        (void)distances(positive, first);
        (void)*random_walks(positive, {first}, 9).begin();
        (void)communities(positive);
    }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::istringstream in(with_checksums({reinterpret_cast<const char*>(data), size}));
    try {
        std::visit([](const auto& w) { ask_everything(w); },
                   load_any_weighted(in, {.max_vertices = 1000, .max_unpacked_bytes = 20'000}));
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
