// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_VERTEX_WEIGHTED_MATCHING_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_VERTEX_WEIGHTED_MATCHING_HPP

#include <boost/graph/mader/detail/flow/push_relabel.hpp>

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

/// The two sides of a bipartite graph.
enum class left_id : std::uint32_t
{
    none = UINT32_MAX
};
enum class right_id : std::uint32_t
{
    none = UINT32_MAX
};

/// A left vertex of greater importance is to be matched rather than one of
/// less.
using importance = std::uint32_t;
constexpr importance must_match = UINT32_MAX;

/// A bipartite graph, and a matching that covers its right side.
struct bipartite_matching
{
    id_vector< left_id, importance > weight;
    id_vector< left_id, right_id > right_mate;
    id_vector< right_id, left_id > left_mate;
    /// The right vertices come after the left ones.
    compressed_graph graph;

    bool is_unmatched(left_id x) const
    {
        return right_mate[x] == right_id::none;
    }

    /// Calls `visit(y)` with the mate of each neighbour of `x`.
    template < class Visit > void for_each_rival(left_id x, Visit visit) const
    {
        for (const vertex_id s : graph.neighbours(vertex_id(x)))
            visit(left_mate[make_id< right_id >(number(s) - weight.size())]);
    }

    /// Extends `found` by all that its vertices could displace, along
    /// alternating paths. It keeps to those that are `open`, and shuts all that
    /// it finds.
    void collect(
        buffer< left_id >& found, id_vector< left_id, bool >& open) const
    {
        for (std::size_t next = 0; next != found.size(); ++next)
        {
            open[found[next]] = false;
            for_each_rival(found[next],
                [&](left_id y)
                { found.push_back_if(y, std::exchange(open[y], false)); });
        }
    }
};

/// Vertex-weighted bipartite matching, by dividing the range of the weights.
///
/// Match as many left vertices above the median weight as can be. Those of them
/// that stay unmatched, with all that they could displace, are heavy and have
/// no other neighbours to go to. So they are a problem of their own, in which
/// only the upper half of the range is in doubt. In the rest only the lower
/// half is. So each vertex is in O(log n) problems.
class weight_division
{
public:
    weight_division(bipartite_matching& plan, progress& run)
        : m_plan(plan)
        , m_run(run)
        , m_open(plan.weight.size(), false)
        , m_position(plan.weight.size(), flow_node::none)
    {
    }

    /// No vertex that `must_match` is unmatched. Afterwards, unless the run is
    /// stopped, no unmatched vertex could displace a lighter one.
    void run()
    {
        buffer< left_id > all;
        for (const left_id x : m_plan.weight.ids())
            all.push_back(x);
        divide(std::move(all), must_match - 1);
    }

private:
    /// All of `group` that outweigh `ceiling` can be matched at once.
    void divide(buffer< left_id > group, importance ceiling)
    {
        importance floor = must_match;
        importance top_unmatched = 0;
        for (const left_id x : group)
            if (m_plan.is_unmatched(x))
                top_unmatched = (std::max)(top_unmatched, m_plan.weight[x]);
            else
                floor = (std::min)(floor, m_plan.weight[x]);
        if (top_unmatched <= floor || m_run.stopped())
            return;
        ceiling = (std::min)(ceiling, top_unmatched);
        const importance middle = floor + (ceiling - floor) / 2;
        match_heavier(group, middle);
        if (ceiling == floor)
            return;

        for (const left_id x : group)
            m_open[x] = true;
        buffer< left_id > heavy = take_part(group, middle, must_match);
        buffer< left_id > light = take_part(group, floor, middle);
        for (const left_id x : std::exchange(group, {}))
            m_open[x] = false;
        divide(std::move(heavy), ceiling);
        divide(std::move(light), middle);
    }

    /// The unmatched of `group` with a weight in (`low`, `high`], and the open
    /// vertices that they could displace.
    buffer< left_id > take_part(
        const buffer< left_id >& group, importance low, importance high)
    {
        buffer< left_id > found;
        for (const left_id x : group)
            found.push_back_if(x,
                all_of(m_plan.is_unmatched(x), m_plan.weight[x] > low,
                    m_plan.weight[x] <= high));
        m_plan.collect(found, m_open);
        return found;
    }

    /// A maximum preflow along the alternating paths within `group`, from its
    /// unmatched vertices that outweigh `light` to the matched that do not.
    /// Vertex i of the group is the node 2i, and its mate the next.
    void match_heavier(const buffer< left_id >& group, importance light)
    {
        for (std::size_t i = 0; i != group.size(); ++i)
            m_position[group[i]] = make_id< flow_node >(2 * i);
        std::vector< std::pair< left_id, right_id > > moves;
        const auto pairs = [&](auto visit)
        {
            moves.clear();
            const auto mate_of = [&](left_id x)
            { return flow_node(number(m_position[x]) + 1); };
            for (const left_id x : group)
            {
                visit(mate_of(x), m_position[x], amount(1), amount(0),
                    arc_id::none);
                if (m_plan.weight[x] > light)
                    m_plan.for_each_rival(x,
                        [&](left_id y)
                        {
                            if (y == x || m_position[y] == flow_node::none)
                                return;
                            moves.emplace_back(x, m_plan.right_mate[y]);
                            visit(m_position[x], mate_of(y), amount(1),
                                amount(0), make_id< arc_id >(moves.size() - 1));
                        });
            }
        };
        push_relabel flow(2 * group.size(), pairs);
        for (const left_id x : group)
            flow.excess(m_position[x])
                = int(m_plan.weight[x] > light) - int(!m_plan.is_unmatched(x));
        flow.run(unlimited, m_run);

        // Of several that have moved to one right vertex, the last keeps it.
        buffer< arc_id > made;
        flow.for_each_flow(pairs, [&](arc_id a, amount) { made.push_back(a); });
        for (const arc_id a : made)
            m_plan.right_mate[m_plan.left_mate[moves[number(a)].second]]
                = right_id::none;
        for (const arc_id a : made)
            m_plan.left_mate[moves[number(a)].second] = moves[number(a)].first;
        for (const arc_id a : made)
            m_plan.right_mate[m_plan.left_mate[moves[number(a)].second]]
                = moves[number(a)].second;
        for (const left_id x : group)
            m_position[x] = flow_node::none;
    }

    bipartite_matching& m_plan;
    progress& m_run;
    id_vector< left_id, bool > m_open;
    id_vector< left_id, flow_node > m_position;
};

/// For each left vertex, the weight of the heaviest unmatched one that could
/// displace it, or zero.
inline id_vector< left_id, importance > threats(const bipartite_matching& plan)
{
    std::vector< std::pair< importance, left_id > > unmatched;
    for (const left_id x : plan.weight.ids())
        if (plan.is_unmatched(x))
            unmatched.emplace_back(plan.weight[x], x);
    std::sort(unmatched.rbegin(), unmatched.rend());

    id_vector< left_id, importance > threat(plan.weight.size(), 0);
    id_vector< left_id, bool > open(plan.weight.size(), true);
    buffer< left_id > found;
    for (const auto& start : unmatched)
    {
        found.assign(1, start.second);
        plan.collect(found, open);
        for (const left_id x : found)
            threat[x] = start.first;
    }
    return threat;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
