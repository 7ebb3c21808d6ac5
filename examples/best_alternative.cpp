// The cheapest supplier for each customer, outside that customer's exclusion list. The circuit is
// built once and serves every day's prices.

#include <alga/alga.hpp>

#include <iostream>
#include <string>
#include <utility>
#include <vector>

int main() {
    const std::vector<std::string> customers{"bakery", "hotel", "school"};
    const std::vector<std::string> suppliers{"north", "east", "south", "west"};
    const std::vector<std::pair<int, int>> will_not_buy_from{{0, 1}, {1, 1}, {1, 3}};
    const alga::DenseOperator allowed(customers.size(), suppliers.size(), will_not_buy_from);

    const std::vector<std::vector<double>> days{{4.2, 3.1, 3.9, 3.5}, {3.0, 3.3, 3.9, 3.5}};
    for (const std::vector<double>& prices : days) {
        // A minimum of (price, supplier) also tells who offers it.
        std::vector<std::pair<double, std::size_t>> offers(prices.size());
        for (std::size_t s = 0; s < prices.size(); ++s) offers[s] = {prices[s], s};

        const auto best = allowed.apply(offers, alga::Min{});
        for (std::size_t c = 0; c < customers.size(); ++c) {
            const auto [price, supplier] = best[c];
            std::cout << customers[c] << ": " << suppliers[supplier] << " at " << price << '\n';
        }
        std::cout << '\n';
    }
}
