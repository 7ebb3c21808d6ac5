#include "column.hpp"

namespace alga::python {

void require_equal_lengths(std::size_t first, std::size_t second) {
    if (first == second) return;
    throw InvalidArgument("two columns have " + std::to_string(first) + " and " +
                          std::to_string(second) + " values; make them equally long");
}

Column::Column(py::handle values) : size_(py::len(values)) {
    if (PyObject_CheckBuffer(values.ptr()) != 0) {
        const py::buffer_info& layout = array_.emplace(values).layout();
        const std::string type = array_->type();
        is_narrow_ = type == type_code<std::int32_t>();
        if (layout.ndim != 1 || !(is_narrow_ || type == type_code<Integer>())) {
            throw py::type_error("a column is a list, or an array of int32 or int64");
        }
        kind_ = size_ == 0 ? Kind::end : Kind::integer;
        data_ = static_cast<const char*>(layout.ptr);
        stride_ = layout.strides[0];
        return;
    }
    for (std::size_t seen = 0; const py::handle value : values) {
        if (++seen % 65536 == 0) run_signal_handlers();
        kind_ = common_kind(kind_, tag_of(value));
        kind_ == Kind::integer ? integers_.push_back(to_integer(value))
                               : keys_.push_back(to_key(value));
    }
    size_ = integers_.size() + keys_.size();
    data_ = reinterpret_cast<const char*>(integers_.data());
}

}  // namespace alga::python
