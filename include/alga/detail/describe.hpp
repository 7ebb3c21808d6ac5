#pragma once

#include <alga/detail/hash.hpp>

#include <concepts>
#include <iomanip>
#include <ostream>
#include <sstream>
#include <string>
#include <string_view>

namespace alga::detail {

/// Writes a vertex as messages and printed expressions show it.
template <std::destructible T>
void write_label(std::ostream& out, const T& value) {
    if constexpr (std::convertible_to<const T&, std::string_view>) {
        out << std::quoted(std::string_view(value));
    } else if constexpr (std::same_as<T, char>) {
        out << '\'' << value << '\'';
    } else if constexpr (std::integral<T>) {
        out << +value;
    } else if constexpr (requires { out << value; }) {
        out << value;
    } else if constexpr (std::is_enum_v<T>) {
        out << +static_cast<std::underlying_type_t<T>>(value);
    } else if constexpr (std::ranges::forward_range<const T>) {
        const char* separator = "";
        out << '[';
        for (const auto& part : value) write_label(out << std::exchange(separator, ", "), part);
        out << ']';
    } else if constexpr (TupleLike<T>) {
        const char* separator = "";
        const auto write = [&](const auto&... parts) {
            (write_label(out << std::exchange(separator, ", "), parts), ...);
        };
        out << '(';
        std::apply(write, value);
        out << ')';
    } else {
        out << "<a vertex without operator<<>";
    }
}

template <std::destructible T>
[[nodiscard]] std::string describe(const T& value) {
    std::ostringstream out;
    write_label(out, value);
    return out.str();
}

}  // namespace alga::detail
