#include "module.hpp"

namespace alga::python {
namespace {

/// A product's schedule pays for itself only over several columns.
template <std::regular T, Semigroup<T> Op>
void multiply_arrays(const DenseOperator& a, py::handle b, py::handle out, py::handle if_empty,
                     Op op) {
    const Array<const T> inputs(b);
    const Array<T> outputs(out);
    const MatrixView from{inputs.data(), inputs.length(0), inputs.length(1)};
    const MatrixView to{outputs.data(), outputs.length(0), outputs.length(1)};
    const auto fill = if_empty.cast<std::optional<T>>();
    const LibraryCall released;
    if (from.columns == 1 && to.columns == 1 && to.rows == a.rows()) {
        const std::span x(from.data, from.rows);
        std::ranges::copy(fill ? a.apply(x, op, *fill) : a.apply(x, op), to.data);
    } else if (fill) {
        multiply(a, from, to, op, *fill);
    } else {
        multiply(a, from, to, op);
    }
}

/// Returns false unless the arrays hold T.
template <std::regular T>
bool multiply_as(const DenseOperator& a, py::handle b, py::handle out, const std::string& op,
                 py::handle if_empty) {
    if (ArrayMemory(b).type() != type_code<T>()) return false;
    const auto run_if = [&](const char* name, auto operation) {
        if (op == name) multiply_arrays<T>(a, b, out, if_empty, operation);
        return op == name;
    };
    if constexpr (std::same_as<T, std::uint64_t>) {
        if (run_if("or", Or{}) || run_if("and", And{}) || run_if("xor", Xor{})) return true;
    }
    if constexpr (std::floating_point<T> || sizeof(T) == 8) {  // Narrow sums would wrap.
        if (run_if("sum", Sum{})) return true;
    }
    return run_if("min", Min{}) || run_if("max", Max{});
}

template <std::regular... T>
void multiply_any(const DenseOperator& a, py::handle b, py::handle out, const std::string& op,
                  py::handle if_empty) {
    if (!(multiply_as<T>(a, b, out, op, if_empty) || ...))
        throw py::type_error("no product for this type and " + op);
}

struct Combine {
    py::object op;
    py::object operator()(const py::object& p, const py::object& q) const {
        run_signal_handlers();  // A built-in function, such as max, would never run them.
        return call(op, p, q);
    }
};

py::list apply_callable(const DenseOperator& a, const std::vector<py::object>& x,
                        const py::object& op, const std::vector<py::object>& if_empty,
                        bool is_commutative) {
    const Combine combine{op};
    const auto apply = [&](auto operation) {
        return if_empty.empty() ? a.apply(x, operation) : a.apply(x, operation, if_empty[0]);
    };
    return py::cast(is_commutative ? apply(combine) : apply(NonCommutative{combine}));
}

template <
    std::invocable<decltype(std::declval<Column&>().paired_with<Integer>(std::declval<Column&>()))>
        Make>
DenseOperator from_index_pairs(py::handle first, py::handle second, Make make) {
    const Column rows(first);
    const Column columns(second);
    static_cast<void>(common_kind(Kind::integer, common_kind(rows.kind(), columns.kind())));
    return without_gil([&] { return make(rows.paired_with<Integer>(columns)); });
}

using ObjectRanges = RangeQuery<py::object, Combine>;

}  // namespace

void bind_operators(py::module_& module) {
    const py::call_guard<LibraryCall> released;
    py::class_<DenseOperator, Owner<DenseOperator>>(module, "Operator")
        .def("rows", &DenseOperator::rows)
        .def("columns", &DenseOperator::columns)
        .def("keeps_order", &DenseOperator::keeps_order)
        .def("gate_count", &DenseOperator::gate_count, released)
        .def("transposed", &DenseOperator::transposed, released)
        .def("outputs", &DenseOperator::outputs, released)
        .def("gates",
             [](const DenseOperator& a) {
                 return array_of_pairs(without_gil([&] { return a.gates(); }));
             })
        .def("multiply",
             multiply_any<float, double, std::int32_t, std::uint32_t, std::int64_t, std::uint64_t>)
        .def("apply", apply_callable);

    module.def("dense_operator",
               [](std::size_t rows, std::size_t columns, py::handle first, py::handle second,
                  const std::string& construction, std::uint64_t seed) {
                   const OperatorOptions options{construction_named(construction), seed};
                   return from_index_pairs(first, second, [&](const auto& zeros) {
                       return DenseOperator(rows, columns, zeros, options);
                   });
               });
    module.def("range_operator", [](std::size_t length, py::handle begins, py::handle ends) {
        return from_index_pairs(begins, ends,
                                [&](const auto& ranges) { return range_operator(length, ranges); });
    });
    module.def("membership_operator", [](py::handle members, py::handle groups) {
        return from_index_pairs(members, groups,
                                [](const auto& pairs) { return membership_operator(pairs); });
    });
    module.def(
        "adjacency_operator",
        [](const Handle& g, bool may_repeat) {
            return g.visit([&](const auto& graph) {
                return may_repeat ? adjacency_operator(graph, Max{}) : adjacency_operator(graph);
            });
        },
        released);

    py::class_<ObjectRanges>(module, "Ranges")
        .def(py::init(
            [](const std::vector<py::object>& values, py::object op, std::size_t max_operations) {
                return ObjectRanges(values, Combine{std::move(op)}, max_operations);
            }))
        .def("query", &ObjectRanges::operator())
        .def("gate_count", &ObjectRanges::gate_count)
        .def("size", &ObjectRanges::size);
}

}  // namespace alga::python
