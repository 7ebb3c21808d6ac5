#include "weighted/state.hpp"

#include "detail/parallel.hpp"
#include "labels/label_table.hpp"
#include "labels/ranking.hpp"
#include "weighted/block_part.hpp"
#include "weighted/listed_part.hpp"
#include "weighted/tally.hpp"

#include <cmath>

namespace alga::detail {
namespace {

WeightFrame line_up_layers(std::span<const WeightLayer> layers) {
    WeightFrame frame;
    if (layers.empty()) return frame;
    Buffer<const void*> values;
    for (const WeightLayer& layer : layers) {
        const std::size_t end = frame.ranks.starts.back() + layer.labels.size();
        if (end >= id_limit) Program::throw_too_many_wires();
        frame.ranks.starts.push_back(static_cast<Id>(end));
        for (std::size_t i = 0; layers.size() > 1 && i < layer.labels.size(); ++i) {
            values.push_back(layer.labels[i]);
        }
    }
    Numbered all =
        layers.size() == 1 ? ranked(layers[0].labels) : ranked(layers[0].labels.table(), values);
    frame.labels = std::move(all.labels);
    frame.ranks.items = std::move(all.ranks);
    frame.seats = Lists<LayerSeat>::group(frame.labels.size(), [&](auto put) {
        for (Id layer = 0; layer < layers.size(); ++layer) {
            const std::span<const Id> ranks = frame.ranks[layer];
            for (Id local = 0; local < ranks.size(); ++local) put(ranks[local], {layer, local});
        }
    });
    return frame;
}

WeightedRowReader layer_reader(const WeightLayer& layer, Id most_of_block) {
    const auto* block = layer.as<BlockPart>();
    return block != nullptr ? block->row_reader(most_of_block) : layer.part->row_reader();
}

std::span<const LayerSeat> seats_in(std::span<const LayerSeat> seats, Id layer) {
    const auto own = std::ranges::equal_range(seats, layer, {}, &LayerSeat::layer);
    return {own.begin(), own.end()};
}

/// A sum that carries its rounding errors along (Knuth's two-sum), so that the order of its terms
/// does not show. A symmetric layer then stays symmetric when it merges vertices.
class CarefulSum {
public:
    void add(double term) {
        const double sum = sum_ + term;
        const double taken = sum - sum_;
        error_ += (sum_ - (sum - taken)) + (term - taken);
        sum_ = sum;
    }
    [[nodiscard]] double value() const { return sum_ + error_; }

private:
    double sum_ = 0;
    double error_ = 0;
};

/// Adds up the rows of a vertex in each layer that has it.
class LayeredRows {
public:
    LayeredRows(const WeightedState& w, Id most_of_block)
        : w_(w),
          most_of_block_(most_of_block),
          readers_(w.layers.size()),
          merges_(w.layers.size()),
          tally_(w.size()) {}

    void operator()(Id from, WeightedRow& row) {
        const WeightFrame& frame = w_.frame();
        for (std::span<const LayerSeat> seats = frame.seats[from]; !seats.empty();) {
            const Id index = seats[0].layer;
            const std::span<const LayerSeat> own = seats_in(seats, index);
            seats = seats.subspan(own.size());
            const WeightLayer& layer = w_.layers[index];
            if (!readers_[index]) {
                readers_[index] = layer_reader(layer, most_of_block_);
                merges_[index] = frame.merges(index);
            }
            if (merges_[index]) {
                add_merged(index, own, row);
                continue;
            }
            readers_[index](own[0].local, row);
            const std::span<const Id> ranks = frame.ranks[index];
            for (const auto [to, weight] : row) {
                tally_.add(ranks[to], rounded_product(layer.scale, weight));
            }
        }
        tally_.sort();
        row.resize(tally_.ids().size());
        tally_.drain([next = row.data()](Id to, double sum) mutable { *next++ = {to, sum}; });
    }

private:
    void add_merged(Id index, std::span<const LayerSeat> seats, WeightedRow& row) {
        const std::span<const Id> ranks = w_.frame().ranks[index];
        merged_.resize(w_.size());
        Buffer<Id> met;
        for (const LayerSeat seat : seats) {
            readers_[index](seat.local, row);
            for (const auto [to, weight] : row) {
                std::optional<CarefulSum>& sum = merged_[ranks[to]];
                if (!sum) met.push_back(ranks[to]);
                (sum ? *sum : sum.emplace()).add(weight);
            }
        }
        for (const Id to : met) {
            const double sum = std::exchange(merged_[to], {})->value();
            tally_.add(to, rounded_product(w_.layers[index].scale, sum));
        }
    }

    const WeightedState& w_;
    Id most_of_block_;
    std::vector<WeightedRowReader> readers_;
    std::vector<bool> merges_;
    WeightTally tally_;
    std::vector<std::optional<CarefulSum>> merged_;
};

}  // namespace

const WeightFrame& WeightedState::frame() const {
    return frame_.get([&] { return line_up_layers(layers); });
}

const WeightLayer* WeightedState::sole_layer() const {
    return layers.size() == 1 && layers[0].labels.size() == size() ? layers.data() : nullptr;
}

bool WeightedState::is_known_symmetric() const {
    return std::ranges::all_of(
        layers, [](const WeightLayer& layer) { return layer.part->is_known_symmetric(); });
}

std::uint64_t WeightedState::row_work() const {
    std::uint64_t work = 0;
    for (const WeightLayer& layer : layers) work += layer.part->row_work();
    return work;
}

unsigned WeightedState::row_threads() const {
    // A block's reader may use the store, which only the calling thread may.
    const auto is_block = [](const WeightLayer& layer) { return layer.as<BlockPart>() != nullptr; };
    return std::ranges::any_of(layers, is_block) ? 1 : threads_for(row_work() / 4);
}

std::optional<double> WeightedState::weight(Id from, Id to, Combine combine) const {
    std::optional<double> total;
    for (std::span<const LayerSeat> seats = frame().seats[from]; !seats.empty();) {
        const Id index = seats[0].layer;
        const std::span<const LayerSeat> ends = seats_in(frame().seats[to], index);
        std::optional<CarefulSum> sum;
        for (; !seats.empty() && seats[0].layer == index; seats = seats.subspan(1)) {
            for (const LayerSeat end : ends) {
                const auto own = layers[index].part->weight(seats[0].local, end.local);
                if (own) (sum ? *sum : sum.emplace()).add(*own);
            }
        }
        if (!sum) continue;
        const double scaled = rounded_product(layers[index].scale, sum->value());
        total = total ? combined_weight(combine, *total, scaled) : scaled;
    }
    return total;
}

WeightedRowReader WeightedState::row_reader(Id most_of_block) const {
    const WeightLayer* sole = sole_layer();
    if (sole == nullptr) return LayeredRows(*this, most_of_block);
    WeightedRowReader read = layer_reader(*sole, most_of_block);
    if (sole->scale == 1) return read;
    return [read = std::move(read), scale = sole->scale](Id from, WeightedRow& row) {
        read(from, row);
        for (WeightedArc& arc : row) arc.weight *= scale;
    };
}

WeightedRow WeightedState::row(Id from) const {
    WeightedRowReader read;
    if (const std::lock_guard lock(readers_lock_); !idle_readers_.empty()) {
        read = std::move(idle_readers_.back());
        idle_readers_.pop_back();
    }
    if (!read) read = row_reader();
    WeightedRow result;
    read(from, result);
    const std::lock_guard lock(readers_lock_);
    idle_readers_.push_back(std::move(read));
    return result;
}

void WeightedState::multiply(std::span<const double> x, std::span<double> y,
                             bool transposed) const {
    if (const WeightLayer* sole = sole_layer()) {
        sole->part->multiply(x, y, transposed);
        if (const double scale = sole->scale; scale != 1) {
            for (double& value : y) value *= scale;
        }
        return;
    }
    std::ranges::fill(y, 0);
    Buffer<double> local_x;
    Buffer<double> local_y;
    for (Id index = 0; index < layers.size(); ++index) {
        const std::span<const Id> ranks = frame().ranks[index];
        local_x.resize(ranks.size());
        local_y.resize(ranks.size());
        for (Id v = 0; v < ranks.size(); ++v) local_x[v] = x[ranks[v]];
        layers[index].part->multiply(local_x, local_y, transposed);
        for (Id v = 0; v < ranks.size(); ++v) y[ranks[v]] += layers[index].scale * local_y[v];
    }
}

std::string WeightedState::name(Id from, Id to) const {
    return "the edge (" + spell(frame().labels[from]) + ", " + spell(frame().labels[to]) + ")";
}

Weights make_weights(std::vector<WeightLayer> layers, LabelSpeller spell, bool is_disjoint) {
    std::erase_if(layers, [](const WeightLayer& layer) { return layer.labels.size() == 0; });
    return std::make_shared<const WeightedState>(std::move(layers), spell, is_disjoint);
}

Weights no_weights() {
    static const Weights nothing = make_weights({}, nullptr, true);
    return nothing;
}

Weights listed_state(ValuedLists rows, bool is_symmetric, const LabelArray& labels,
                     LabelSpeller spell) {
    return make_weights({{std::make_shared<ListedPart>(std::move(rows), is_symmetric), 1, labels}},
                        spell, true);
}

bool has_finite_weights(std::span<const WeightLayer> layers) {
    double bound = 0;
    for (const WeightLayer& layer : layers) {
        // Merged vertices add up their edges, but only huge weights make it worth counting them.
        double own = std::abs(layer.scale) * layer.part->weight_bound();
        if (own > 1e280 && !ranked(layer.labels).are_distinct()) own *= 0x1p60;
        bound += own;
    }
    return std::isfinite(bound);
}

const LabelArray& labels_of(const Weights& w) { return w->frame().labels; }

}  // namespace alga::detail
