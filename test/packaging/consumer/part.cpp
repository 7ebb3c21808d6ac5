// Built twice, as two shared libraries that export nothing but the function PART.

#include <alga/alga.hpp>

#include <string>

[[gnu::visibility("default")]] void PART(alga::Graph<std::string>& result) {  // NOLINT
    result = map(alga::from_complement(100, {{1, 2}}), [](int v) { return std::to_string(v); });
}
