// Groups the terms of a quantum Hamiltonian so that each group can be measured at once. Two Pauli
// strings conflict if at some qubit both are not I and they differ, so the conflict graph is three
// bicliques a qubit, and a colouring is a grouping. Usage: pauli [NUMBER OF STRINGS]

#include <alga/alga.hpp>

#include <algorithm>
#include <array>
#include <iostream>
#include <random>
#include <string>
#include <vector>

namespace {

constexpr int qubits = 40;

/// Each acts on up to twelve qubits.
std::vector<std::string> random_strings(int count) {
    std::mt19937 random(1);
    std::vector<std::string> strings(count, std::string(qubits, 'I'));
    for (std::string& string : strings) {
        for (auto left = 2 + random() % 11; left > 0; --left) {
            const auto qubit = random() % qubits;
            string[qubit] = "XYZ"[random() % 3];
        }
    }
    return strings;
}

alga::Graph<int> conflicts(const std::vector<std::string>& strings) {
    const int count = static_cast<int>(strings.size());
    alga::Graph<int> g = alga::vertices(std::views::iota(0, count));
    for (int qubit = 0; qubit < qubits; ++qubit) {
        std::array<std::vector<int>, 3> by_letter;
        for (int i = 0; i < count; ++i) {
            if (strings[i][qubit] != 'I') by_letter[strings[i][qubit] - 'X'].push_back(i);
        }
        g += alga::complete_multipartite(by_letter);
    }
    return g;
}

bool share_a_basis(const std::vector<std::string>& strings, const std::vector<int>& group) {
    std::string basis(qubits, 'I');
    for (const int i : group) {
        for (int qubit = 0; qubit < qubits; ++qubit) {
            if (basis[qubit] == 'I') basis[qubit] = strings[i][qubit];
            if (strings[i][qubit] != 'I' && strings[i][qubit] != basis[qubit]) return false;
        }
    }
    return true;
}

}  // namespace

int main(int argc, char** argv) {
    const auto strings = random_strings(argc > 1 ? std::stoi(argv[1]) : 100'000);
    const auto g = conflicts(strings);
    const auto groups = largest_first_colouring(g).classes;

    const bool are_right = std::ranges::all_of(
        groups, [&](const std::vector<int>& group) { return share_a_basis(strings, group); });
    std::cout << strings.size() << " strings with " << edge_count(g) / 2 << " conflicts in "
              << groups.size() << " groups" << (are_right ? ", each with one basis\n" : "\n");
}
