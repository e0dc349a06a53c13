// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times the related problems.
//
//     mader_related_bench [SIZE]
//
// SIZE is a million by default, and every graph is in proportion to it.

#include "../common/rows.hpp"
#include "calls.hpp"
#include "hard_families.hpp"

#include <algorithm>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

namespace
{

using namespace mader_bench;

timing time_call(call c, const subject& s)
{
    return time_apart(long_limit, [&] { return c.run(s); });
}

void print_costs(const subject& s, std::initializer_list< call > rows)
{
    const std::string name = s.w.name + ", " + std::to_string(s.w.size())
        + " vertices, " + std::to_string(s.w.edges.size()) + " edges";
    const timing plain = time_call(calls::plain, s);
    print_times(
        { calls::plain.name, one_search, name }, plain, time_search(s.g));
    for (const call c : rows)
        print_times(
            { c.name, calls::plain.name, name }, time_call(c, s), plain);
}

void time_ordinary_graphs(std::size_t m)
{
    const auto time = [](workload w)
    {
        using namespace calls;
        subject s(std::move(w));
        s.warm_start = nearly_maximum(s);
        print_costs(s,
            { t_paths, open_t, edge_t, edge_s, hitting_set, structure, extend,
                weighted, covering });
    };
    generator random(1);
    time(scatter(random_graph(m * 2 / 3, random), 10, 3, random));
    time(scatter(full_grid(m / 2, random), 10, 3, random));
    time(scatter(preferential_attachment(m / 2, random), 10, 3, random));
    time(with_hubs(
        scatter(random_graph(m * 3 / 5, random), 10, 3, random), 1, random));
}

void time_skewed_blocks(std::size_t m)
{
    for (workload& w : skewed_families(m))
        print_costs(
            subject(std::move(w)), { calls::weighted, calls::covering });
}

void time_growth(std::size_t m)
{
    const std::size_t small = (std::max)(m / 128, std::size_t(400));
    const auto print = [&](auto families, std::initializer_list< call > all)
    {
        const auto subjects = [](std::vector< workload > list)
        { return std::vector< subject >(list.begin(), list.end()); };
        const auto before = subjects(families(small));
        const auto after = subjects(families(16 * small));
        for (const call c : all)
            for (std::size_t i = 0; i != after.size(); ++i)
                print_times({ "Growth, other functions", smaller_graph,
                                c.name + (", " + after[i].w.name) },
                    time_call(c, after[i]), time_call(c, before[i]));
    };
    print(high_degree_families, { calls::edge_s, calls::open_s });
    print(skewed_families, { calls::weighted, calls::covering });
}

/// Two with scattered terminals, and then two with blocks far apart.
std::vector< workload > maps(std::size_t n)
{
    generator random(1);
    return { scatter(full_grid(n, random), 10, 5, random),
        scatter(random_graph(n, random), 10, 3, random),
        on_sides(full_grid(n, random), 3),
        far_apart(holed_grid(n, random), 4, random) };
}

void time_labels_and_halves(std::size_t n)
{
    using namespace calls;
    std::vector< workload > all = maps(n);
    generator random(1);
    all.push_back(three_anywhere(full_grid(n, random), random));
    for (std::size_t i = 0; i < all.size(); ++i)
        if (i < 2)
            print_costs(
                subject(std::move(all[i])), { odd, nonzero, half_integral });
        else
            print_costs(subject(std::move(all[i])), { half_integral });
}

void time_capacities_between(workload w, unsigned low, unsigned high)
{
    w.name += ", capacities " + std::to_string(low) + " to "
        + std::to_string(high);
    subject s(std::move(w));
    generator random(3);
    while (s.capacity.size() < s.w.size())
        s.capacity.push_back(
            static_cast< int >(low + random() % (high - low + 1)));
    print_costs(s, { calls::capacitated });
}

/// A hub is a vertex of degree above the square root of the number of edges.
void time_unlimited_hubs(workload w)
{
    w.name += ", no limit at a hub";
    subject s(std::move(w));
    for (std::size_t v = 0; v != s.w.size(); ++v)
    {
        const std::size_t degree = out_degree(v, s.g);
        s.capacity.push_back(degree * degree > s.w.edges.size() ? INT_MAX : 1);
    }
    print_costs(s, { calls::capacitated });
}

void time_capacities(std::size_t n)
{
    const std::vector< workload > all
        = maps((std::max)(n / 100, std::size_t(100)));
    for (const workload& w : all)
        time_capacities_between(w, 1, 100);
    time_capacities_between(all[2], 50, 100);
    time_capacities_between(all[2], 100, 100);
    time_unlimited_hubs(star(n / 10, 3));
    time_unlimited_hubs(double_star(n / 10));
    generator random(1);
    time_unlimited_hubs(with_hubs(
        scatter(random_graph(n / 10, random), 50, 3, random), 10, random));
}

void time_delta_matroid(std::size_t n)
{
    generator random(1);
    for (const unsigned degree : { 3U, 30U })
    {
        workload w = random_graph(n, random);
        while (2 * w.edges.size() < degree * n)
        {
            const std::size_t v = random() % n;
            w.add_edge(v, random() % n);
        }
        print_costs(subject(scatter(w, 50, 5, random)), { calls::delta_rank });
    }
}

} // namespace

int main(int argc, char** argv)
{
    char* end = nullptr;
    const long given = argc > 1 ? std::strtol(argv[1], &end, 10) : 1000000;
    if (argc > 2 || (end && *end != '\0') || given < 1000)
    {
        std::fputs(
            "usage: mader_related_bench [SIZE], with at least 1000\n", stderr);
        return 2;
    }
    const auto size = static_cast< std::size_t >(given);
    time_ordinary_graphs(size);
    time_skewed_blocks(size);
    time_growth(size);
    time_labels_and_halves(size);
    time_capacities(size);
    time_delta_matroid(3 * square_side(size));
}
