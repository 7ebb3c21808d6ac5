#include <alga/alga.hpp>

#include <sstream>

int main() {
    const auto g = alga::from_complement(1000, {{0, 1}, {2, 3}});
    std::stringstream file;
    alga::save(g, file);
    return alga::edge_count(alga::load<int>(file)) == 998'998 ? 0 : 1;
}
