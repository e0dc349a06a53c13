// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PATH_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PATH_CHECK_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/common/id_subset.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The verifier of paths, under any capacities. It knows nothing of the
/// engines, and takes time for the paths alone.
class path_check
{
public:
    path_check(const capacitated_instance& problem, workspace& space)
        : m_problem(problem)
        , m_arcs(problem.arcs())
        , m_space(space)
    {
        space.reset(m_arcs);
    }

    /// Takes up `count` uses of a path. An arc may be `none`. After a fault, no
    /// further path may be added.
    finding add(arc_range steps, amount count)
    {
        m_course.clear();
        for (const arc_id a : steps)
        {
            if (a == arc_id::none)
                return verdict(fault_at(mader_fault::unknown_edge));
            if (m_course.empty())
                m_course.push_back(m_arcs.tail(a));
            if (m_course.back() != m_arcs.tail(a))
                return verdict(fault_at(
                    mader_fault::broken_path, m_course.back(), m_arcs.tail(a)));
            m_course.push_back(m_arcs.head(a));
        }
        const arc_id* next = steps.begin();
        return follow(range_of(m_course), count,
            [&](vertex_id, vertex_id) { return *next++; });
    }

    /// The same by its vertices. Each step takes the first parallel edge that
    /// has room.
    finding add(path_list::value_type course, amount count)
    {
        return follow(course, count,
            [&](vertex_id v, vertex_id w) { return choose(v, w, count); });
    }

    /// The arcs of the last path.
    const std::vector< arc_id >& steps() const { return m_steps; }
    amount total() const { return m_total; }

    /// Takes up as many uses as there is room for, up to `most`, and returns
    /// how many. That is none unless the arcs, which are those of a simple path
    /// if they are in the graph, are still an S-path.
    amount admit(arc_range steps, amount most)
    {
        if (std::count(steps.begin(), steps.end(), arc_id::none) != 0)
            return 0;
        const block_id first = m_problem.block[m_arcs.tail(steps.front())];
        const block_id last = m_problem.block[m_arcs.head(steps.back())];
        if (first == block_id::none || last == block_id::none || first == last)
            return 0;
        amount room = (std::min)(most, room_at(m_arcs.tail(steps.front())));
        for (const arc_id& a : steps)
        {
            if (&a != steps.begin() && m_problem.is_terminal(m_arcs.tail(a)))
                return 0;
            room = (std::min)(
                { room, room_at(edge_under(a)), room_at(m_arcs.head(a)) });
        }
        take(m_arcs.tail(steps.front()), room);
        for (const arc_id a : steps)
        {
            take(edge_under(a), room);
            take(m_arcs.head(a), room);
        }
        return room;
    }

private:
    struct usage
    {
        amount load;

        /// At a vertex, the last path there, from 1. At the first of some
        /// parallel edges, how many of those are full.
        std::size_t mark;
    };

    template < class Id >
    static usage& entry(
        id_subset< Id >& ids, id_vector< Id, usage >& usages, Id id)
    {
        const Id position = ids.insert(id);
        if (usages.size() != ids.size())
            usages.add({ 0, 0 });
        return usages[position];
    }
    usage& use_of(vertex_id v)
    {
        return entry(m_space.vertices, m_vertices, v);
    }
    usage& use_of(edge_number e) { return entry(m_space.edges, m_edges, e); }

    template < class Id > amount room_at(Id id)
    {
        const amount capacity = m_problem.capacity(id);
        return capacity == unlimited ? unlimited : capacity - use_of(id).load;
    }

    template < class Id > BOOST_FORCEINLINE bool take(Id id, amount count)
    {
        const amount capacity = m_problem.capacity(id);
        if (capacity == unlimited)
            return true;
        amount& load = use_of(id).load;
        return count <= capacity - std::exchange(load, load + count);
    }

    arc_id choose(vertex_id v, vertex_id w, amount count)
    {
        const arc_range parallel = m_arcs.between(v, w);
        if (parallel.size() <= 1)
            return parallel.empty() ? arc_id::none : parallel.front();
        const edge_number first = edge_under(parallel.front());
        const arc_id* a = parallel.begin() + use_of(first).mark;
        for (; a + 1 != parallel.end() && room_at(edge_under(*a)) == 0; ++a)
            ++use_of(first).mark;
        while (a + 1 != parallel.end() && room_at(edge_under(*a)) < count)
            ++a;
        return *a;
    }

    mader_fault lack_at(vertex_id v) const
    {
        if (m_problem.closed_vertices.contains(v))
            return mader_fault::closed_vertex;
        return m_problem.vertex_capacities ? mader_fault::overfull_vertex
                                           : mader_fault::reused_vertex;
    }

    mader_fault lack_at(edge_number e) const
    {
        if (m_problem.closed_edges.contains(e))
            return mader_fault::closed_edge;
        return m_problem.edge_capacities ? mader_fault::overfull_edge
                                         : mader_fault::reused_edge;
    }

    template < class NextArc >
    finding follow(path_list::value_type course, amount count, NextArc next_arc)
    {
        if (count > too_many_paths - m_total)
            reject_count();
        m_total += count;
        m_steps.clear();
        mader_fault lack = mader_fault::no_fault;
        const auto take_vertex = [&](vertex_id v, bool)
        {
            if (std::exchange(use_of(v).mark, m_added + 1) == m_added + 1)
                return false;
            if (!take(v, count))
                lack = lack_at(v);
            return lack == mader_fault::no_fault;
        };
        const auto take_edge = [&](vertex_id v, vertex_id w)
        {
            const arc_id a = next_arc(v, w);
            if (a == arc_id::none)
                return false;
            m_steps.push_back(a);
            if (!take(edge_under(a), count))
                lack = lack_at(edge_under(a));
            return lack == mader_fault::no_fault;
        };
        finding f = check_course(m_problem, course, take_vertex, take_edge);
        if (lack != mader_fault::no_fault)
            f.fault = lack;
        return verdict(f);
    }

    finding verdict(const finding& f)
    {
        if (f.is_fault())
            return on_path(m_added, f);
        ++m_added;
        return sound_packing(static_cast< std::size_t >(m_total));
    }

    const capacitated_instance& m_problem;
    const numbered_edges& m_arcs;
    workspace& m_space;
    id_vector< vertex_id, usage > m_vertices;
    id_vector< edge_number, usage > m_edges;
    std::size_t m_added = 0;
    amount m_total = 0;
    std::vector< vertex_id > m_course;
    std::vector< arc_id > m_steps;
};

inline finding check_paths(const capacitated_instance& problem,
    const counted_paths& paths, workspace& space)
{
    path_check check(problem, space);
    finding f;
    for (std::size_t i = 0; i != paths.size() && !f.is_fault(); ++i)
        f = check.add(paths[i], paths.count(i));
    return f;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
