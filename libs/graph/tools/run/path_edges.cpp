// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/path_edges.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <tuple>

namespace mader
{
namespace
{

// The edges between vertices of the paths, sorted so that those which fit the
// same step stand together, the shortest first.
class edge_pool
{
public:
    edge_pool(const context& task, const std::vector< counted_path >& paths)
        : m_problem(task.problem)
    {
        // Nothing here has the size of the graph, as a question may be small.
        std::vector< vertex > used;
        for (const counted_path& each : paths)
            used.insert(used.end(), each.vertices.begin(), each.vertices.end());
        std::sort(used.begin(), used.end());
        used.erase(std::unique(used.begin(), used.end()), used.end());
        for (const vertex v : used)
            for (const auto e :
                boost::make_iterator_range(out_edges(v, task.g)))
                if (v < e.to
                    && std::binary_search(used.begin(), used.end(), e.to))
                    m_entries.push_back(
                        { key_of(v, e.to, m_problem.label_from(v, e.index)),
                            e.index });
        std::visit(
            [&](const auto& lengths) { sort(lengths); }, m_problem.lengths);
    }

    std::optional< edge_id > take(vertex u, vertex v, label step, bool fills)
    {
        const key wanted = key_of(u, v, step);
        const auto fits = [&](auto at)
        { return at != m_entries.end() && at->fits == wanted; };
        const auto first = std::partition_point(m_entries.begin(),
            m_entries.end(), [&](const entry& e) { return e.fits < wanted; });
        if (!fits(first))
            return std::nullopt;
        if (!fills)
            return first->index;
        if (fits(first + first->taken))
            ++first->taken;
        return first[first->taken - 1].index;
    }

private:
    // The lower end, the higher end, and the label on the way up.
    using key = std::tuple< vertex, vertex, label >;

    struct entry
    {
        key fits;
        edge_id index;
        std::int32_t taken = 0; // counted at the first of equal keys
    };

    key key_of(vertex u, vertex v, label step) const
    {
        return u <= v ? key(u, v, step)
                      : key(v, u, negated(step, m_problem.modulus));
    }

    template < typename T > void sort(const std::vector< T >& lengths)
    {
        std::stable_sort(m_entries.begin(), m_entries.end(),
            [&](const entry& a, const entry& b)
            {
                return a.fits != b.fits
                    ? a.fits < b.fits
                    : !lengths.empty() && lengths[a.index] < lengths[b.index];
            });
    }

    const instance& m_problem;
    std::vector< entry > m_entries;
};

} // namespace

fault assign_edges(const context& task, answer& result)
{
    edge_pool pool(task, result.paths);
    for (std::size_t p = 0; p < result.paths.size(); ++p)
    {
        auto& [vertices, edges, count] = result.paths[p];
        const bool fills
            = task.asked->usual_edge_capacity(vertices.size() == 2) == 1;
        edges.clear();
        for (std::size_t i = 0; i + 1 < vertices.size(); ++i)
        {
            const label step
                = result.step_labels ? (*result.step_labels)[p][i] : 1;
            const auto e = pool.take(vertices[i], vertices[i + 1], step, fills);
            if (!e)
                return "path " + std::to_string(p) + " needs an edge "
                    + (result.step_labels
                            ? "with the label " + std::to_string(step) + ' '
                            : "")
                    + "from vertex " + task.name(vertices[i]) + " to vertex "
                    + task.name(vertices[i + 1]) + ", but there is none";
            edges.push_back(*e);
        }
    }
    return std::nullopt;
}

} // namespace mader
