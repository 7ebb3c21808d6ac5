#include <alga/alga.hpp>

#include <string>

void first_part(alga::Graph<std::string>& result);
void second_part(alga::Graph<std::string>& result);

int main() {
    alga::Graph<std::string> a;
    alga::Graph<std::string> b;
    first_part(a);
    second_part(b);
    const bool shares_vertices = vertex_count(a + alga::vertex("7")) == 100;
    return identical(a, b) && shares_vertices ? 0 : 1;
}
