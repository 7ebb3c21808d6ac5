#include "column.hpp"

namespace alga::python {

Column::Column(py::handle values) : size_(py::len(values)) {
    if (py::isinstance<py::array>(values)) {
        const auto array = py::reinterpret_borrow<py::array>(values);
        is_narrow_ = py::array_t<std::int32_t>::check_(array);
        if (array.ndim() != 1 || !(is_narrow_ || py::array_t<Integer>::check_(array))) {
            throw py::type_error("a column is a list, or an array of int32 or int64");
        }
        kind_ = size_ == 0 ? Kind::end : Kind::integer;
        data_ = static_cast<const char*>(array.data());
        stride_ = array.strides(0);
        return;
    }
    for (const py::handle value : values) {
        kind_ = common_kind(kind_, tag_of(value));
        kind_ == Kind::integer ? integers_.push_back(to_integer(value))
                               : keys_.push_back(to_key(value));
    }
    size_ = integers_.size() + keys_.size();
    data_ = reinterpret_cast<const char*>(integers_.data());
}

}  // namespace alga::python
