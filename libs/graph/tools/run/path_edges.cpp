// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/path_edges.hpp"

#include <boost/range/algorithm/sort.hpp>
#include <boost/range/algorithm_ext/push_back.hpp>

#include <algorithm>
#include <tuple>

namespace mader
{

void assign_edges(const context& task, answer& result)
{
    const instance& problem = task.problem;
    // The lower end, the higher end, and the label on the way up.
    const auto key_of = [&](vertex u, vertex v, label x)
    {
        return u <= v ? std::tuple(u, v, x)
                      : std::tuple(v, u, negated(x, problem.modulus));
    };

    // Nothing here has the size of the graph, as a question may be small.
    vertex_list used;
    for (const counted_path& each : result.paths)
        boost::push_back(used, each.vertices);
    make_set(used);
    std::vector<
        std::tuple< decltype(key_of(0, 0, 0)), total_length, edge_id > >
        pool;
    for (const vertex v : used)
        for (const step e : task.g.steps_from(v))
            if (v < e.to && has(used, e.to))
                pool.emplace_back(
                    key_of(v, e.to, problem.label_from(v, e.index())),
                    problem.edge_length(e.index()), e.index());
    boost::sort(pool);

    std::vector< int > full(pool.size()); // counted at the first of equal keys
    for (std::size_t p = 0; p < result.paths.size(); ++p)
    {
        auto& [vertices, edges, count] = result.paths[p];
        edges.clear();
        for (std::size_t i = 1; i < vertices.size(); ++i)
        {
            const label x
                = result.step_labels ? (*result.step_labels)[p][i - 1] : 1;
            const auto wanted = key_of(vertices[i - 1], vertices[i], x);
            const auto fits = [&](auto at)
            { return at != pool.end() && std::get< 0 >(*at) == wanted; };
            const auto first = std::partition_point(pool.begin(), pool.end(),
                [&](const auto& e) { return std::get< 0 >(e) < wanted; });
            if (!fits(first))
                throw false_claim("path ", p, " needs an edge ",
                    (result.step_labels ? concat("with the label ", x, ' ')
                                        : ""),
                    "from vertex ", task.name(vertices[i - 1]), " to vertex ",
                    task.name(vertices[i]), ", but there is none");
            int& skipped = full.begin()[first - pool.begin()];
            edges.push_back(std::get< edge_id >(first[skipped]));
            if (task.asked->usual_edge_capacity(vertices.size() == 2) == 1
                && fits(first + skipped + 1))
                ++skipped;
        }
    }
}

} // namespace mader
