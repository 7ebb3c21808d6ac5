#include "array.hpp"

#include <string_view>

namespace alga::python {
namespace {

py::object empty_array(std::initializer_list<std::size_t> shape, const std::string& type) {
    py::list lengths;
    for (const std::size_t length : shape) lengths.append(length);
    return call(py::module_::import("numpy").attr("empty"), lengths, type);
}

}  // namespace

ArrayMemory::ArrayMemory(py::handle array, bool is_written)
    : object_(py::reinterpret_borrow<py::object>(array)),
      layout_(py::buffer(object_).request(is_written)) {}

ArrayMemory::ArrayMemory(std::initializer_list<std::size_t> shape, const std::string& type)
    : ArrayMemory(empty_array(shape, type), true) {}

std::string ArrayMemory::type() const {
    std::string_view format = layout_.format;
    if (format.find_first_of("@=^") == 0) format.remove_prefix(1);
    const auto is_one_of = [&](std::string_view letters) {
        return format.size() == 1 && letters.find(format) != std::string_view::npos;
    };
    const std::string bytes = std::to_string(layout_.itemsize);
    if (is_one_of("bhilq")) return "i" + bytes;
    if (is_one_of("BHILQ")) return "u" + bytes;
    if (is_one_of("fd")) return "f" + bytes;
    return is_one_of("?") ? "b1" : "";
}

void ArrayMemory::require_plain(const std::string& wanted) const {
    if (type() != wanted || PyBuffer_IsContiguous(layout_.view(), 'C') == 0 ||
        reinterpret_cast<std::uintptr_t>(layout_.ptr) % layout_.itemsize != 0) {
        throw py::type_error("expected an aligned array of " + wanted + " in C's order");
    }
}

}  // namespace alga::python
