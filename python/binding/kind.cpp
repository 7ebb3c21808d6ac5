#include "kind.hpp"

namespace alga::python {

Kind common_kind(Kind a, Kind b) {
    if (a == Kind::end || b == Kind::end || a == b) return std::max(a, b);
    const auto name = [](Kind kind) {
        return std::string(kind == Kind::integer ? "int" : kind == Kind::text ? "str" : "tuple");
    };
    throw py::type_error("the vertices mix " + name(a) + " and " + name(b) +
                         "; convert them all to one, as with str(v) or (v,)");
}

}  // namespace alga::python
