// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/path_edges.hpp"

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
    const auto key_of_edge = [&](step e)
    { return key_of(e.from, e.to, problem.label_from(e.from, e.index())); };

    // Nothing here has the size of the graph, as a question may be small.
    std::vector< vertex > used;
    for (const counted_path& each : result.paths)
        used.insert(used.end(), each.vertices.begin(), each.vertices.end());
    make_set(used);
    std::vector< step > pool;
    for (const vertex v : used)
        for (const step e : task.g.steps_from(v))
            if (v < e.to && std::binary_search(used.begin(), used.end(), e.to))
                pool.push_back(e);
    std::visit(
        [&](const auto& lengths)
        {
            const auto rank = [&](step e) {
                return std::pair(
                    key_of_edge(e), lengths.empty() ? 0 : lengths[e.index()]);
            };
            std::stable_sort(pool.begin(), pool.end(),
                [&](step a, step b) { return rank(a) < rank(b); });
        },
        problem.lengths);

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
            { return at != pool.end() && key_of_edge(*at) == wanted; };
            const auto first = std::partition_point(pool.begin(), pool.end(),
                [&](step e) { return key_of_edge(e) < wanted; });
            if (!fits(first))
                throw false_claim("path " + std::to_string(p)
                    + " needs an edge "
                    + (result.step_labels
                            ? "with the label " + std::to_string(x) + ' '
                            : "")
                    + "from vertex " + task.name(vertices[i - 1])
                    + " to vertex " + task.name(vertices[i])
                    + ", but there is none");
            int& skipped = full.begin()[first - pool.begin()];
            edges.push_back(first[skipped].index());
            if (task.asked->usual_edge_capacity(vertices.size() == 2) == 1
                && fits(first + skipped + 1))
                ++skipped;
        }
    }
}

} // namespace mader
