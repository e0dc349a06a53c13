// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/network.hpp"
#include "run/pairs.hpp"

#include <boost/range/algorithm/stable_sort.hpp>

namespace mader
{

std::vector< pair_count > count_all_pairs(
    const context& task, const vertex_list& sites, std::size_t memory_limit)
{
    // The library's table, the rows, and the room to sort them.
    constexpr std::size_t bytes_for_pair = 32;
    if (sites.size() * sites.size() > memory_limit / bytes_for_pair)
        throw input_error("the table of " + counted(sites.size(), "site")
            + " would pass --memory-limit. Name fewer with --terminals");
    const auto net = make_network(task);
    const auto table = net->all_pairs(sites);

    // Such a site is one thing as an end and another on the way, so it needs a
    // question of its own.
    const auto is_special = [&](vertex v)
    { return task.asked->limits_open_end(v) || has(task.problem.zones, v); };
    std::vector< pair_count > rows;
    solve_options options;
    options.lists_paths = false;
    options.library.max_paths = unlimited_paths;
    for (std::size_t i = 0; i < sites.size(); ++i)
        for (std::size_t j = task.problem.is_directed() ? 0 : i;
             j < sites.size(); ++j)
        {
            if (i == j)
                continue;
            options.ends = { { sites[i] }, { sites[j] } };
            rows.push_back({ sites[i], sites[j],
                table.empty() || is_special(sites[i]) || is_special(sites[j])
                    ? net->solve(options, {}).size()
                    : table[i][j] });
        }
    boost::stable_sort(
        rows, [](pair_count a, pair_count b) { return a.paths < b.paths; });
    return rows;
}

} // namespace mader
