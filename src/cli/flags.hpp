#pragma once

#include "cli/request.hpp"

#include <CLI/App.hpp>

#include <functional>
#include <vector>

// The flags that several commands share.

namespace alga::cli {

/// CLI11 takes the word ++ for the end of a subcommand, so it goes in as this, which no argument
/// can be. `add_value` turns it back.
inline const std::string hidden_plus_plus("\0++", 3);

/// Any flag of this group makes the command read weights.
inline const std::string weights_group = "Weights (each implies --weights)";

using Handler = std::function<void(const std::string&)>;

CLI::Option* add_value(CLI::App& app, const std::string& flag, const std::string& value_name,
                       const std::string& help, const Handler& handler);
CLI::Option* add_count(CLI::App& app, const std::string& flag, std::uint64_t& place,
                       const std::string& help);
CLI::Option* add_real(CLI::App& app, const std::string& flag, const std::string& help, double least,
                      double most, const std::function<void(double)>& handler);
CLI::Option* add_path(CLI::App& app, const std::string& name, std::string& place,
                      const std::string& help);

template <std::copyable T>
CLI::Option* add_choice(CLI::App& app, const std::string& flag, T& place,
                        const std::vector<std::pair<std::string, T>>& choices,
                        const std::string& help) {
    std::string names;
    for (const auto& choice : choices) names += (names.empty() ? "" : ", ") + choice.first;
    return add_value(app, flag, "NAME", help + ": " + names, [=, &place](const std::string& word) {
        for (const auto& [name, value] : choices) {
            if (name == word) return static_cast<void>(place = value);
        }
        throw CLI::ValidationError(flag, word + " is not one of " + names);
    });
}

void add_reading(CLI::App& app, Request& request);
void add_writing(CLI::App& app, Request& request, bool drawings_only);
void add_transforms(CLI::App& app, Request& request);
void add_weights(CLI::App& app, Request& request);
void add_compression(CLI::App& app, Request& request);
void add_value_columns(CLI::App& app, Request& request);
void add_search(CLI::App& app, Request& request);

}  // namespace alga::cli
