// Weighted projections against plain loops and igraph. The arguments choose among "select",
// "product", "communities", "draws" and "million"; ALGA_DATA_DIR adds the public files.

#include "measure.hpp"

#include <alga/alga.hpp>

#include <igraph.h>
#include <zlib.h>

#include <cmath>
#include <cstdlib>
#include <map>
#include <numeric>
#include <random>

namespace {

using alga::Weighting;
using bench::median_seconds;
using Pairs = std::vector<std::pair<int, int>>;

/// Distinct (member, group) pairs, both numbered from 0 without gaps.
struct Table {
    std::string name;
    Pairs pairs;
};

Table from_file(const std::string& name, const std::string& path, int member_column) {
    gzFile file = gzopen(path.c_str(), "rb");
    bench::expect(file != nullptr, "opening " + path);
    Table table{name, {}};
    std::map<std::string, int> numbers[2];
    char line[4096];
    for (gzgets(file, line, sizeof line); gzgets(file, line, sizeof line) != nullptr;) {
        std::string cells[4];
        bool is_quoted = false;
        for (int column = 0; const char c : std::string_view(line)) {
            is_quoted ^= c == '"';
            if (c == ',' && !is_quoted) {
                ++column;
            } else if (c != '\n' && c != '\r') {
                cells[std::min(column, 3)] += c;
            }
        }
        const auto number = [&](int i) {
            return numbers[i].try_emplace(cells[i], numbers[i].size()).first->second;
        };
        table.pairs.emplace_back(number(member_column), number(1 - member_column));
    }
    gzclose(file);
    std::ranges::sort(table.pairs);
    table.pairs.erase(std::unique(table.pairs.begin(), table.pairs.end()), table.pairs.end());
    return table;
}

std::vector<Table> public_tables() {
    const char* const folder = std::getenv("ALGA_DATA_DIR");
    if (folder == nullptr) return {};
    const std::string data = std::string(folder) + "/";
    return {from_file("Marvel comics", data + "marvel-bimodal-edges.csv", 1),
            from_file("MovieLens films", data + "movielens-ratings.csv.gz", 1),
            from_file("Facebook pages", data + "facebook-page-features.csv.gz", 0)};
}

/// Group k has n / 5k^0.8 random members, down to two.
Table power_law(int n) {
    std::mt19937_64 random(1);
    std::vector<int> all(n);
    std::iota(all.begin(), all.end(), 0);
    std::vector<int> number(n, -1);
    Table table{"power-law groups, n = " + std::to_string(n), {}};
    for (int k = 1, members = 0;; ++k) {
        const auto size = static_cast<int>(n / (5 * std::pow(k, 0.8)));
        if (size < 2) break;
        for (int i = 0; i < size; ++i) {
            std::swap(all[i], all[i + random() % (n - i)]);
            if (number[all[i]] < 0) number[all[i]] = members++;
            table.pairs.emplace_back(number[all[i]], k - 1);
        }
    }
    return table;
}

std::vector<Table> all_tables() {
    std::vector<Table> tables = public_tables();
    tables.push_back(power_law(100'000));
    return tables;
}

/// Compressed rows, made by a counting sort.
struct Sparse {
    std::vector<int> starts;
    std::vector<int> items;

    Sparse(const Pairs& pairs, bool by_group) : items(pairs.size()) {
        int rows = 0;
        for (const auto& [v, g] : pairs) rows = std::max(rows, (by_group ? g : v) + 1);
        starts.assign(rows + 2, 0);
        for (const auto& [v, g] : pairs) ++starts[(by_group ? g : v) + 2];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (const auto& [v, g] : pairs) items[starts[(by_group ? g : v) + 1]++] = by_group ? v : g;
        starts.pop_back();
    }

    [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
    [[nodiscard]] int length(int row) const { return starts[row + 1] - starts[row]; }
    [[nodiscard]] std::span<const int> operator[](int row) const {
        return {items.data() + starts[row], items.data() + starts[row + 1]};
    }
};

/// The loop that one would write: it counts each row's shared groups in an array. Calls
/// `visit(u, v, shared, in either)` for each pair of every `stride`-th row, and then `end_row()`.
void count_in_array(const Pairs& pairs, int stride, auto visit, auto end_row) {
    const Sparse groups(pairs, false);
    const Sparse members(pairs, true);
    std::vector<int> counts(groups.size());
    std::vector<int> met(groups.size() + 1);
    for (int u = 0; u < groups.size(); u += stride) {
        int count = 0;
        for (const int group : groups[u]) {
            for (const int v : members[group]) {
                met[count] = v;
                count += counts[v]++ == 0 ? 1 : 0;
            }
        }
        for (const int v : std::span(met).first(count)) {
            const int shared = std::exchange(counts[v], 0);
            if (v != u) visit(u, v, shared, groups.length(u) + groups.length(v) - shared);
        }
        end_row();
    }
}

using Triples = std::vector<std::tuple<int, int, double>>;

Triples similar_by_loop(const Pairs& pairs, int stride) {
    Triples kept;
    const auto visit = [&](int u, int v, int shared, int either) {
        if (2 * shared >= either) kept.emplace_back(u, v, static_cast<double>(shared) / either);
    };
    count_in_array(pairs, stride, visit, [] {});
    return kept;
}

Triples top_ten_by_loop(const Pairs& pairs, int stride) {
    Triples kept;
    std::vector<std::tuple<double, int, int>> heap;
    double bar = 0;
    const auto visit = [&](int u, int v, int shared, int either) {
        if (shared < bar * either) return;
        heap.emplace_back(-static_cast<double>(shared) / either, v, u);
        std::ranges::push_heap(heap);
        if (heap.size() <= 10) return;
        std::ranges::pop_heap(heap);
        heap.pop_back();
        bar = -std::get<0>(heap[0]) * (1 - 1e-9);
    };
    count_in_array(pairs, stride, visit, [&] {
        for (const auto& [negated, v, u] : heap) kept.emplace_back(u, v, -negated);
        heap.clear();
        bar = 0;
    });
    return kept;
}

/// With a stride, the loop reads only some rows, and its time is multiplied up.
void compare_selections(const Table& table, int stride, int repeats) {
    for (const bool is_top : {false, true}) {
        Triples right;
        const double loop = median_seconds(
            [&] { right = (is_top ? top_ten_by_loop : similar_by_loop)(table.pairs, stride); },
            repeats);
        const bench::RatioTable rows(
            std::string(is_top ? "top 10" : "Jaccard at least 0.5") + " by a loop, " + table.name,
            loop * stride);
        alga::Weighted<int> found;
        const auto select = [&] {
            const auto w = alga::projection(table.pairs, Weighting::jaccard);
            return found = is_top ? strongest(w, 10) : at_least(w, 0.5);
        };
        rows.row("from the memberships", median_seconds(select, repeats), 0.5);
        if (stride == 1) {
            alga::set_thread_count(1);
            rows.row("the same on one thread", median_seconds(select, repeats));
            alga::set_thread_count(0);
        }
        Triples ours;
        for (const auto& edge : weighted_edge_list(found)) {
            if (std::get<0>(edge) % stride == 0) ours.push_back(edge);
        }
        std::ranges::sort(right);
        bench::expect(ours == right, table.name);
    }
}

void selections() {
    for (const Table& table : all_tables()) compare_selections(table, 1, 3);
}

void compare_products(const Table& table) {
    const Sparse groups(table.pairs, false);
    const std::vector<double> x(groups.size(), 1.5);
    const int group_count = Sparse(table.pairs, true).size();
    const auto two_passes = [&] {
        std::vector<double> totals(group_count);
        std::vector<double> y(x.size());
        for (int v = 0; v < groups.size(); ++v) {
            for (const int group : groups[v]) totals[group] += x[v];
        }
        for (int v = 0; v < groups.size(); ++v) {
            double sum = 0;
            for (const int group : groups[v]) sum += totals[group];
            y[v] = sum - groups.length(v) * x[v];
        }
        return y;
    };
    const auto weights = adjacency_operator(alga::projection(table.pairs));
    const alga::DenseOperator circuit = alga::membership_operator(table.pairs);
    bench::expect(weights.apply(x) == two_passes(), table.name);
    bench::expect(circuit.apply(x, alga::Sum{}, 0) == two_passes(), table.name);
    const bench::RatioTable rows("B (Bᵀ x) by a loop, " + table.name,
                                 median_seconds(two_passes, 21));
    rows.row("`adjacency_operator`", median_seconds([&] { return weights.apply(x); }, 21));
    rows.row("`membership_operator`",
             median_seconds([&] { return circuit.apply(x, alga::Sum{}, 0); }, 21));
}

void products() {
    for (const Table& table : all_tables()) compare_products(table);
    for (const int n : {2000, 5000}) {
        std::mt19937 random(1);
        Table table{"200 groups of a tenth, n = " + std::to_string(n), {}};
        for (int i = 0; i < 200 * n; ++i) {
            if (random() % 10 == 0) table.pairs.emplace_back(i / 200, i % 200);
        }
        compare_products(table);
    }
}

/// Expands the projection, and returns the modularity of two rounds of igraph's Leiden.
double modularity_by_igraph(const Pairs& pairs, bool by_count) {
    std::vector<igraph_integer_t> ends;
    std::vector<double> weights;
    std::vector<double> strengths(Sparse(pairs, false).size());
    const auto visit = [&](int u, int v, int shared, int /*either*/) {
        strengths[u] += by_count ? shared : 1;
        if (u > v) return;
        ends.insert(ends.end(), {u, v});
        weights.push_back(by_count ? shared : 1);
    };
    count_in_array(pairs, 1, visit, [] {});
    igraph_vector_int_t edge_view;
    igraph_vector_t weight_view;
    igraph_vector_t strength_view;
    igraph_vector_int_view(&edge_view, ends.data(), std::ssize(ends));
    igraph_vector_view(&weight_view, weights.data(), std::ssize(weights));
    igraph_vector_view(&strength_view, strengths.data(), std::ssize(strengths));
    igraph_t graph;
    igraph_create(&graph, &edge_view, std::ssize(strengths), IGRAPH_UNDIRECTED);
    igraph_vector_int_t classes;
    igraph_vector_int_init(&classes, 0);
    igraph_integer_t count = 0;
    double modularity = 0;
    igraph_community_leiden(&graph, &weight_view, &strength_view,
                            1 / std::reduce(strengths.begin(), strengths.end()), 0.01, false, 2,
                            &classes, &count, &modularity);
    igraph_vector_int_destroy(&classes);
    igraph_destroy(&graph);
    return modularity;
}

void communities() {
    std::vector<Table> tables = public_tables();
    tables.push_back(power_law(10'000));
    for (const Table& table : tables) {
        for (const bool by_count : {true, false}) {
            double theirs = 0;
            double ours = 0;
            const bench::RatioTable rows(
                "igraph's Leiden with the expansion, " + table.name + (by_count ? "" : ", plain"),
                bench::seconds([&] { theirs = modularity_by_igraph(table.pairs, by_count); }));
            const auto search = [&] {
                ours = by_count ? alga::communities(alga::projection(table.pairs)).modularity
                                : alga::communities(alga::from_memberships(table.pairs)).modularity;
            };
            rows.row("`communities`", bench::seconds(search), 0.1);
            std::printf("| igraph's modularity %.4f over ours %.4f | | %.3f |%s |\n", theirs, ours,
                        theirs / ours, bench::verdict(theirs / ours, 1.01).c_str());
        }
    }
}

void draws() {
    bench::figure_heading("Nanoseconds a step of a walk");
    for (const int n : {10'000, 100'000}) {
        const Table table = power_law(n);
        Pairs spans(n);
        for (int v = 0; v < n; ++v) spans[v * 7919 % n] = {v, v + n / 10};
        const auto time = [&](const std::string& name, const alga::Weighted<int>& w) {
            const auto walks = random_walks(w, {0}, 200'000);
            bench::figure(name + ", n = " + std::to_string(n),
                          median_seconds([&] { return *walks.begin(); }, 3) * 1e9 / 200'000);
        };
        time("power-law groups by count", alga::projection(table.pairs));
        time("by Jaccard", alga::projection(table.pairs, Weighting::jaccard));
        time("plain", weighted(alga::from_memberships(table.pairs), 1));
        time("intervals", weighted(alga::from_intervals(spans), 1));
        time("a complement", weighted(complement(alga::path(std::views::iota(0, n))), 1));
    }
}

void million() {
    const Table table = power_law(1'000'000);
    compare_selections(table, 499, 1);
    compare_products(table);
    bench::figure_heading(table.name);
    bench::figure("`communities`, seconds",
                  bench::seconds([&] { return alga::communities(alga::projection(table.pairs)); }));
}

}  // namespace

int main(int argc, char** argv) {
    bench::run_chosen(argc, argv,
                      {{"select", selections},
                       {"product", products},
                       {"communities", communities},
                       {"draws", draws},
                       {"million", million}});
}
