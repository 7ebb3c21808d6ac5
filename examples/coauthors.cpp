// range-v3 on both sides: a lazy view of records goes into a builder, and results come out as
// ranges.

#include <alga/alga.hpp>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/map.hpp>
#include <range/v3/view/transform.hpp>

#include <iostream>
#include <string>
#include <vector>

struct Paper {
    int year;
    std::vector<std::string> authors;
};

int main() {
    namespace views = ranges::views;
    const std::vector<Paper> papers{{1998, {"Ann", "Dee"}},
                                    {2011, {"Ann", "Bo", "Cy"}},
                                    {2019, {"Cy", "Dee"}},
                                    {2024, {"Bo", "Eve"}}};

    const auto is_recent = [](const Paper& paper) { return paper.year > 2000; };
    const auto coauthors =
        alga::from_groups(papers | views::filter(is_recent) | views::transform(&Paper::authors));

    const auto degrees = out_degrees(coauthors);
    const auto hubs = degrees | views::filter([](const auto& entry) { return entry.second > 2; }) |
                      views::keys | ranges::to<std::vector>;

    const auto strangers = coauthors | alga::complement();
    const auto is_ascending = [](const auto& pair) { return pair.first < pair.second; };
    std::cout << "hubs:";
    for (const std::string& hub : hubs) std::cout << ' ' << hub;
    std::cout << "; never together:";
    for (const auto& [u, v] : edge_list(strangers) | views::filter(is_ascending)) {
        std::cout << ' ' << u << '-' << v;
    }
    std::cout << '\n';
}
