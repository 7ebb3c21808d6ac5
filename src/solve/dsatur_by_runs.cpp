#include "detail/renumbering.hpp"
#include "solve/dsatur.hpp"
#include "solve/scoreboard.hpp"

#include <map>

namespace alga::detail {
namespace {

/// The rows of a graph of blocks, as runs of slots. Vertices take their slots in the order of the
/// blocks that hold them, largest block first, which makes the large blocks few runs.
class SlottedRows {
public:
    explicit SlottedRows(const SimpleGraph& graph) : graph_(graph), blocks_(*graph.blocks()) {
        const Lists<Id>& far = blocks_.members(Direction::predecessors);
        Buffer<Id> by_size = first_ids(far.size());
        std::ranges::stable_sort(by_size, std::greater{}, [&](Id b) { return far[b].size(); });
        const auto holders = Lists<Id>::group(graph.size(), [&](auto put) {
            for (Id i = 0; i < far.size(); ++i) {
                for (const Id v : far[by_size[i]]) put(v, i);
            }
        });
        Buffer<Id> vertex_at = first_ids(graph.size());
        std::ranges::stable_sort(vertex_at, [&](Id u, Id v) {
            return std::ranges::lexicographical_compare(holders[u], holders[v]);
        });
        slot_of = inverse(vertex_at);
        const auto slots = Lists<Id>::group(far.size(), [&](auto put) {
            for (Id slot = 0; slot < graph.size(); ++slot) {
                for (const Id i : holders[vertex_at[slot]]) put(by_size[i], slot);
            }
        });
        total_runs = graph.added().items.size() + graph.removed().items.size();
        for (Id block = 0; block < far.size(); ++block) {
            assign_ids(row_, slots[block]);
            runs_.push_list(row_);
            total_runs += row_.size() * blocks_.members(Direction::successors)[block].size();
        }
    }

    /// It may hold the vertex itself, and is valid until the next call.
    RunSpan row(Id v) {
        row_.clear();
        for (const Id block : blocks_.near(Direction::successors).blocks_with(v)) {
            row_.insert(row_.end(), runs_[block].begin(), runs_[block].end());
        }
        normalise(row_);
        if (graph_.is_complemented()) invert(row_, graph_.size());
        flips_.clear();
        for (const auto pairs : {graph_.added()[v], graph_.removed()[v]}) {
            for (const Id w : pairs) flips_.push_back({slot_of[w], slot_of[w] + 1});
        }
        if (flips_.empty()) return row_;
        normalise(flips_);
        combine(row_, flips_, std::not_equal_to{}, flipped_);
        return flipped_;
    }

    Buffer<Id> slot_of;
    std::uint64_t total_runs = 0;

private:
    const SimpleGraph& graph_;
    const Blocks& blocks_;
    Lists<Run> runs_;
    Runs row_;
    Runs flips_;
    Runs flipped_;
};

/// Adds a run to a set that maps the end of each of its runs to the begin, and calls `visit` on the
/// parts that are new.
template <std::invocable<Run> Visit>
void add_run(std::map<Id, Id>& set, Run run, Visit visit) {
    auto next = set.lower_bound(run.begin);
    Run whole = run;
    for (; next != set.end() && next->second <= run.end; next = set.erase(next)) {
        if (run.begin < next->second) visit(Run{run.begin, next->second});
        whole.begin = std::min(whole.begin, next->second);
        if (next->first >= run.end) {
            next->second = whole.begin;
            return;
        }
        run.begin = next->first;
    }
    visit(run);
    set.emplace_hint(next, whole.end, whole.begin);
}

}  // namespace

std::optional<Partition> dsatur_by_runs(const SimpleGraph& graph, Effort& effort) {
    const Id n = graph.size();
    SlottedRows rows(graph);
    const std::uint64_t size =
        n + graph.blocks()->size() + graph.added().items.size() + graph.removed().items.size();
    // A run takes the time of about 64 words of a row, and may take 48 bytes.
    if (rows.total_runs > 4 * size + std::min<std::uint64_t>(n * words_for(n) / 64, 1 << 22)) {
        return std::nullopt;
    }
    const Buffer<Id> order = graph.largest_first();
    Scoreboard saturation(n);
    for (Id place = 0; place < n; ++place) saturation.enter(rows.slot_of[order[place]], 0, place);
    const Constraints unconstrained;
    FirstFit fit(graph, unconstrained);
    std::vector<std::map<Id, Id>> beside_class;
    for (Id done = 0; done < n; ++done) {
        const Id v = order[saturation.leading_place()];
        saturation.remove(rows.slot_of[v]);
        const Id colour = fit.colour(v);
        beside_class.resize(fit.colours.count);
        const RunSpan row = rows.row(v);
        for (const Run run : row) {
            add_run(beside_class[colour], run, [&](Run part) { saturation.add(part, 1); });
        }
        effort.spend(fit.take_steps() + 128 * (1 + row.size()));
    }
    return std::move(fit.colours);
}

}  // namespace alga::detail
