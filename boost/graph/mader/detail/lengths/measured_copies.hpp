// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_MEASURED_COPIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_MEASURED_COPIES_HPP

#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>
#include <boost/graph/mader/detail/scaling/vertex_copies.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Any problem with lengths as a plain one: each vertex of its subdivision has
/// a copy for each path that it could carry. Stored proofs refer to these
/// copies, so their numbers and their edges must never change.
class measured_copies
{
public:
    /// For packings of so many paths.
    measured_copies(const capacitated_instance& problem, amount path_count)
        : m_problem(problem)
        , m_reduction(problem)
        , m_counts(m_reduction.capacities().size())
    {
        const instance& reduced = m_reduction.reduced();
        const capacity_map< vertex_id >& capacity = m_reduction.capacities();
        for (const vertex_id v : m_counts.ids())
        {
            wide_int ends = 0;
            for (const vertex_id w : reduced.graph.neighbours(v))
                ends += capacity[w];
            const wide_int most = (std::min)({ wide_int(capacity[v]),
                wide_int(path_count), wide_int(max_vertices),
                reduced.is_terminal(v) ? ends : ends / 2 });
            m_counts[v]
                = capacity[v] == 1 ? 1 : static_cast< std::uint32_t >(most);
        }
        for (const vertex_id v : m_counts.ids())
        {
            m_size += m_counts[v];
            for (const vertex_id w : reduced.graph.neighbours(v))
                m_size += v < w ? wide_int(m_counts[v]) * m_counts[w] : 0;
        }
    }

    /// The copies and their edges, in all.
    wide_int size() const { return m_size; }

    /// Builds the copies. Call it once, before the rest.
    void measure(const edge_measure& length_of)
    {
        m_copies = std::make_unique< vertex_copies >(
            m_reduction.reduced(), m_counts);
        const compressed_graph& g = m_reduction.reduced().graph;
        prefer_short_edges(length_of);
        m_instance = &m_copies->with_edges(m_copies->edge_count());
        m_arcs = std::make_unique< arc_lengths >(
            arc_lengths { m_instance->graph, {} });
        for (const vertex_id x : m_instance->graph.vertices())
            for (const vertex_id w : g.neighbours(m_copies->origin(x)))
            {
                const arc_id a = m_reduction.arc_of(m_copies->origin(x), w);
                m_arcs->lengths.insert(m_arcs->lengths.end(), m_counts[w],
                    a == arc_id::none ? 0 : saturated(length_of(edge_of(a))));
            }
    }

    const instance& reduced() const { return *m_instance; }
    const arc_lengths& arcs() const { return *m_arcs; }

    path_list embed(const counted_paths& paths) const
    {
        const counted_list< vertex_id > routes = m_reduction.embed(paths);
        path_list listed;
        for (std::size_t i = 0; i != routes.size(); ++i)
            for (amount left = routes.count(i); left != 0; --left)
                listed.push_back(routes[i]);
        return m_copies->embed(std::move(listed));
    }

    /// No path gets longer.
    counted_paths lift(const path_list& paths) const
    {
        return m_reduction
            .lift({ merge_equal_paths(
                counted_list< vertex_id >(m_copies->lift({ paths }).paths)) })
            .paths;
    }

private:
    /// Of the parallel edges that do not limit the paths, only the shortest is
    /// of use.
    void prefer_short_edges(const edge_measure& length_of)
    {
        const compressed_graph& arcs = m_problem.graph;
        for (const vertex_id v : m_problem.graph.vertices())
        {
            arc_id best = arc_id::none;
            for (const arc_id a : arcs.leaving(v))
            {
                if (arcs.head(a) < v || m_problem.binds(edge_of(a)))
                    continue;
                const bool is_parallel
                    = best != arc_id::none && arcs.head(best) == arcs.head(a);
                if (is_parallel
                    && !(length_of(edge_of(a)) < length_of(edge_of(best))))
                    continue;
                best = a;
                if (is_parallel)
                    m_reduction.prefer(a);
            }
        }
    }

    const capacitated_instance& m_problem;
    subdivision m_reduction;
    count_map m_counts;
    wide_int m_size = 0;
    std::unique_ptr< vertex_copies > m_copies;
    const instance* m_instance = nullptr;
    std::unique_ptr< arc_lengths > m_arcs;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
