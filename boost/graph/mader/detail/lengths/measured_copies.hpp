// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_MEASURED_COPIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_MEASURED_COPIES_HPP

#include <boost/graph/mader/detail/capacities/scaled_lengths.hpp>
#include <boost/graph/mader/detail/capacities/subdivision.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>
#include <boost/graph/mader/detail/lengths/switched_hubs.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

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
    /// For packings of so many paths. Proofs of the kind `by_plain_matching`
    /// have no switches.
    measured_copies(const capacitated_instance& problem, amount path_count,
        bool has_switches = true)
        : m_problem(problem)
        , m_reduction(problem)
        , m_switched(count_copies(path_count, has_switches))
    {
    }

    /// Whether the copies may be built. Each takes some hundred bytes, and so
    /// does each of their edges. Edge-disjoint paths have under 32 for each
    /// edge, so they always may.
    bool can_build(std::size_t memory_limit) const
    {
        // Those of the `switched_hubs` are few enough to leave out.
        const count_map& counts = m_switched.counts;
        wide_int total = 0;
        for (const vertex_id v : m_reduction.capacities().ids())
        {
            total += counts[v];
            for (const vertex_id w : m_reduction.reduced().graph.neighbours(v))
                total += v < w ? wide_int(counts[v]) * counts[w] : 0;
        }
        const wide_int linear
            = m_problem.block.size() + m_problem.graph.edge_count();
        return total <= max_vertices
            && (total <= 32 * linear || total <= memory_limit / 256);
    }

    /// Builds the copies. Call it once, before the rest. If the run stops, they
    /// are of no use.
    void measure(const edge_measure& length_of, progress& run)
    {
        if (run.poll())
            return;
        const vertex_copies copies(m_switched.reduced, m_switched.counts);
        prefer_short_edges(length_of);
        if (run.poll())
            return;
        m_instance = measured_instance(copies.with_edges());
        for (const vertex_id x : m_instance.graph.vertices())
        {
            const vertex_id from = m_switched.origin[copies.origin(x)];
            m_origin.add(from);
            if (run.tick())
                return;
            for (const vertex_id w :
                m_switched.reduced.graph.neighbours(copies.origin(x)))
            {
                const vertex_id to = m_switched.origin[w];
                const arc_id a
                    = from == to ? arc_id::none : m_reduction.arc_of(from, to);
                m_instance.lengths.insert(m_instance.lengths.end(),
                    copies.count(w),
                    a == arc_id::none ? 0 : saturated(length_of(edge_of(a))));
            }
        }
    }

    const measured_instance& reduced() const { return m_instance; }

    /// The vertex of the subdivision that each copy stands for.
    const id_vector< vertex_id, vertex_id >& origin() const { return m_origin; }

    /// No path gets longer.
    counted_paths lift(const path_list& paths) const
    {
        const path_builder builder(m_switched.origin.size());
        const auto drop_copies = [&](vertex_range walk)
        {
            std::vector< vertex_id > path;
            for (const vertex_id x : walk)
                builder.extend(path, m_origin[x]);
            return path;
        };
        return m_reduction
            .lift({ merge_equal_paths(
                counted_list< vertex_id >(paths).transform< vertex_id >(
                    drop_copies)) })
            .paths;
    }

private:
    switched_hubs count_copies(amount path_count, bool has_switches) const
    {
        const instance& reduced = m_reduction.reduced();
        const capacity_map< vertex_id >& capacity = m_reduction.capacities();
        count_map counts;
        id_vector< vertex_id, bool > hubs;
        for (const vertex_id v : capacity.ids())
        {
            wide_int ends = 0;
            bool has_ports = has_switches && !reduced.is_terminal(v);
            for (const vertex_id w : reduced.graph.neighbours(v))
            {
                ends += capacity[w];
                has_ports &= capacity[w] <= switched_hubs::few_copies;
            }
            const auto most = static_cast< amount >(
                (std::min)({ wide_int(path_count), wide_int(max_vertices),
                    reduced.is_terminal(v) ? ends : ends / 2 }));
            counts.add(static_cast< std::uint32_t >(
                capacity[v] == 1 ? 1 : (std::min)(capacity[v], most)));
            hubs.add(has_ports && capacity[v] >= most
                && most > switched_hubs::few_copies);
        }
        return { reduced, std::move(counts), hubs };
    }
    /// Of the parallel edges that do not limit the paths, only the shortest is
    /// of use.
    void prefer_short_edges(const edge_measure& length_of)
    {
        for (const edge_id e : m_problem.graph.edges())
        {
            const vertex_pair ends = m_problem.graph.ends(e);
            if (!m_problem.binds(e)
                && length_of(e) < length_of(
                       edge_of(m_reduction.arc_of(ends.source, ends.target))))
                m_reduction.prefer(upward(e));
        }
    }

    const capacitated_instance& m_problem;
    subdivision m_reduction;
    switched_hubs m_switched;
    id_vector< vertex_id, vertex_id > m_origin;
    measured_instance m_instance;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
