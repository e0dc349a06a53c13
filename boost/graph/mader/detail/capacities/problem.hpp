// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PROBLEM_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PROBLEM_HPP

#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A number of paths.
using amount = std::uint64_t;
constexpr amount unlimited = UINT64_MAX;

/// No search goes beyond so many paths, so no load overflows.
constexpr amount too_many_paths = amount(1) << 63U;

BOOST_NORETURN BOOST_NOINLINE inline void reject_count()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "the number of paths does not fit in 63 bits: scale the capacities "
        "down, or limit the number of paths"));
}

template < class Id > using capacity_map = id_vector< Id, amount >;

/// The vertices, or the edges, that have failed.
template < class Id > class closure_set
{
public:
    closure_set() = default;
    explicit closure_set(std::size_t universe)
        : m_is_closed(universe, false)
    {
    }

    bool empty() const { return m_count == 0; }
    bool contains(Id id) const { return !empty() && m_is_closed[id]; }

    void set(Id id, bool is_closed)
    {
        m_count -= std::exchange(m_is_closed[id], is_closed);
        m_count += is_closed;
    }

private:
    id_vector< Id, bool > m_is_closed;
    std::size_t m_count = 0;
};

/// Any mix of disjointness, capacities and closures, free of the user's types.
/// A copy shares the graph and the capacities.
struct capacitated_instance
{
    std::shared_ptr< const numbered_edges > edges;

    id_vector< vertex_id, block_id > block;
    std::size_t block_count = 0;
    buffer< vertex_id > terminals;

    /// It gives the capacities that are not set.
    mader_disjoint disjoint = mader_disjoint::vertex;
    std::shared_ptr< const capacity_map< vertex_id > > vertex_capacities;
    std::shared_ptr< const capacity_map< edge_number > > edge_capacities;
    closure_set< vertex_id > closed_vertices;
    closure_set< edge_number > closed_edges;

    const numbered_edges& arcs() const { return *edges; }
    const compact_graph& graph() const { return edges->graph(); }
    bool is_terminal(vertex_id v) const { return block[v] != block_id::none; }
    bool has_capacities() const { return vertex_capacities || edge_capacities; }
    bool has_closures() const
    {
        return !closed_vertices.empty() || !closed_edges.empty();
    }

    vertex_pair ends(edge_number e) const
    {
        return { edges->tail(upward(e)), edges->head(upward(e)) };
    }

    BOOST_FORCEINLINE amount capacity(vertex_id v) const
    {
        if (closed_vertices.contains(v))
            return 0;
        if (disjoint == mader_disjoint::open && is_terminal(v))
            return unlimited;
        if (vertex_capacities)
            return (*vertex_capacities)[v];
        return disjoint == mader_disjoint::edge ? unlimited : 1;
    }

    BOOST_FORCEINLINE amount capacity(edge_number e) const
    {
        if (closed_edges.contains(e))
            return 0;
        if (edge_capacities)
            return (*edge_capacities)[e];
        if (disjoint == mader_disjoint::open && is_terminal(ends(e).source)
            && is_terminal(ends(e).target))
            return 1;
        return disjoint == mader_disjoint::edge ? 1 : unlimited;
    }

    /// The lesser capacity of the two ends of `e`.
    amount room_at_ends(edge_number e) const
    {
        return (std::min)(capacity(ends(e).source), capacity(ends(e).target));
    }

    /// The most paths that can use `e`.
    amount width(edge_number e) const
    {
        return (std::min)(capacity(e), room_at_ends(e));
    }

    /// Whether `e` limits the paths more than its ends do.
    bool binds(edge_number e) const { return capacity(e) < room_at_ends(e); }
};

/// Paths of vertices or of arcs, each used so many times.
template < class Item > class counted_list
{
public:
    counted_list() = default;

    /// Each is used once.
    explicit counted_list(mader_path_list< Item > paths)
        : m_paths(std::move(paths))
        , m_counts(m_paths.size(), 1)
        , m_total(m_paths.size())
    {
    }

    const mader_path_list< Item >& paths() const& { return m_paths; }
    mader_path_list< Item > paths() && { return std::move(m_paths); }
    iterator_range< const Item* > operator[](std::size_t i) const
    {
        return m_paths[i];
    }
    amount count(std::size_t i) const { return m_counts[i]; }

    /// The number of distinct paths, and the sum of their counts.
    std::size_t size() const { return m_counts.size(); }
    amount total() const { return m_total; }

    /// A count of zero adds nothing.
    template < class Range > void add(const Range& path, amount count)
    {
        if (count == 0)
            return;
        m_paths.push_back(path);
        m_counts.push_back(count);
        m_total += count;
    }

    /// The first uses, up to `limit` in all.
    counted_list first(amount limit) const
    {
        counted_list kept;
        for (std::size_t i = 0; i != size(); ++i)
            kept.add(m_paths[i], (std::min)(count(i), limit - kept.total()));
        return kept;
    }

    /// The same counts, where `convert(path, items)` fills in each new path.
    template < class To, class Convert >
    counted_list< To > transform(Convert convert) const
    {
        counted_list< To > list;
        std::vector< To > items;
        for (std::size_t i = 0; i != size(); ++i)
        {
            items.clear();
            convert(m_paths[i], items);
            list.add(items, count(i));
        }
        return list;
    }

private:
    mader_path_list< Item > m_paths;
    std::vector< amount > m_counts;
    amount m_total = 0;
};

using counted_paths = counted_list< arc_id >;

/// `problem`, with the capacities that `paths` leave.
inline capacitated_instance with_room_left(
    capacitated_instance problem, const counted_paths& paths)
{
    auto vertices = std::make_shared< capacity_map< vertex_id > >();
    auto edges = std::make_shared< capacity_map< edge_number > >();
    for (const vertex_id v : problem.graph().vertices())
        vertices->add(problem.capacity(v));
    for (const edge_number e : problem.arcs().all())
        edges->add(problem.capacity(e));
    for (std::size_t i = 0; i != paths.size(); ++i)
    {
        const auto take = [&](amount& room)
        { room -= room == unlimited ? 0 : paths.count(i); };
        take((*vertices)[problem.arcs().tail(paths[i].front())]);
        for (const arc_id a : paths[i])
        {
            take((*edges)[edge_under(a)]);
            take((*vertices)[problem.arcs().head(a)]);
        }
    }
    problem.vertex_capacities = std::move(vertices);
    problem.edge_capacities = std::move(edges);
    return problem;
}

/// A place for each vertex, and for the edges that do not follow their ends.
struct capacity_certificate
{
    /// Whether `places` is by vertex. If not, it is by position in `listed`,
    /// and all other vertices are in the place `rest`, which is not the cut.
    bool is_whole = true;
    placement places;
    id_vector< vertex_id, vertex_id > listed;
    place rest = place::nowhere;

    /// Each is in the cut or in a region.
    std::vector< std::pair< edge_number, place > > edges;
};

struct counted_solution
{
    counted_paths paths;
    bool is_maximum = false;

    /// Empty unless `is_maximum`.
    capacity_certificate certificate;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
