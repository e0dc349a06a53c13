// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_PARTLY_SUMMED_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_PARTLY_SUMMED_HPP

#include <boost/graph/mader/detail/flow/flow_sum.hpp>

#include <algorithm>

namespace boost
{
namespace detail
{
namespace mader
{

/// Paths by their vertices, in a graph without parallel edges. Some are listed,
/// and the others are summed as flows.
class partly_summed : flow_sum
{
public:
    using flow_sum::flow_sum;

    counted_list< vertex_id > listed;

    amount total() const { return listed.total() + flow_sum::total(); }

    void add(vertex_range path, amount count, bool is_summed)
    {
        if (!is_summed || count == 0)
            return listed.add(path, count);
        buffer< arc_id > arcs;
        for (const vertex_id* v = path.begin() + 1; v != path.end(); ++v)
            arcs.push_back(m_problem->graph.between(v[-1], *v).front());
        flow_sum::add(range_of(arcs), count);
    }

    /// Sums all paths, and then lists a cover of them.
    void list_cover(amount uses, progress& run)
    {
        listed.for_each([this](vertex_range path, amount count)
            { add(path, count, true); });
        listed
            = take_cover(uses, run).transform< vertex_id >([&](arc_range path)
                { return vertices_along(m_problem->graph, path); });
    }

    /// How many listed paths each vertex lies on, where none counts more than
    /// `most` times.
    capacity_map< vertex_id > loads(amount most) const
    {
        capacity_map< vertex_id > load(m_problem->block.size(), 0);
        listed.for_each(
            [&](vertex_range path, amount count)
            {
                for (const vertex_id v : path)
                    load[v] += (std::min)(count, most);
            });
        return load;
    }

    /// What all paths leave of the vertices' capacities in `limits`.
    capacity_map< vertex_id > room_in(const capacitated_instance& limits) const
    {
        const auto beside_sum = with_room_left(limits, steps());
        auto room = loads(unlimited);
        for (const vertex_id v : room.ids())
            room[v] = beside_sum.capacity(v) - room[v];
        return room;
    }

    /// The `others`, and each of these paths `unit` times.
    counted_list< vertex_id > added_to(
        const counted_list< vertex_id >& others, amount unit) const
    {
        const counted_list< vertex_id > all(others.total() + total() * unit,
            [others, unit, own = listed, sum = paths(), g = m_problem->graph](
                const auto& visit, progress* run)
            {
                others.for_each(visit, run);
                own.for_each([&](vertex_range path, amount count)
                    { visit(path, count * unit); });
                sum.for_each([&](arc_range path, amount count)
                    { visit(range_of(vertices_along(g, path)), count * unit); },
                    run);
            });
        return others.is_flow() || flow_sum::total() != 0
            ? all
            : merge_equal_paths(all);
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
