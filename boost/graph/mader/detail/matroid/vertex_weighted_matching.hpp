// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_VERTEX_WEIGHTED_MATCHING_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_VERTEX_WEIGHTED_MATCHING_HPP

#include <boost/graph/mader/detail/events/progress.hpp>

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

/// A left vertex of greater importance is to be matched rather than one of
/// less.
using importance = std::uint32_t;
constexpr importance must_match = UINT32_MAX;

/// A bipartite graph, and a matching that covers its right side.
struct bipartite_matching
{
    buffer< vertex_id > left;
    /// It means nothing on the right.
    id_vector< vertex_id, importance > weight;
    id_vector< vertex_id, vertex_id > mate;
    compressed_graph graph;

    bool is_unmatched(vertex_id x) const { return mate[x] == vertex_id::none; }

    /// Extends `found` by all that its vertices could displace, along
    /// alternating paths. It keeps to those that are `open`, and shuts all that
    /// it finds.
    void collect(
        buffer< vertex_id >& found, id_vector< vertex_id, bool >& open) const
    {
        for (std::size_t next = 0; next != found.size(); ++next)
        {
            prefetch_rows(graph, found, next);
            open[found[next]] = false;
            for (const vertex_id s : graph.neighbours(found[next]))
                found.push_back_if(
                    mate[s], std::exchange(open[mate[s]], false));
        }
    }
};

/// Matches as many heavy left vertices as it can, in place of light ones, by
/// push-relabel: an unmatched heavy vertex takes its neighbour of least label
/// from whichever had it. A label is never more than the number of heavy
/// vertices that must move before a light one is unmatched.
///
/// The general `push_relabel` would have to build a network for each group, and
/// takes up to nine times as long where blocks are of unequal size.
class displacement
{
public:
    displacement(bipartite_matching& plan, progress& run)
        : m_plan(plan)
        , m_run(run)
        , m_label(plan.mate.size(), infinite)
        , m_passed(plan.mate.size(), 0)
    {
        for (const vertex_id x : plan.left)
            m_label[x] = 0;
    }

    /// Moves only the vertices of `group`, among their own mates. Those that
    /// outweigh `light` are heavy. Unless the run is stopped, no heavy one that
    /// is then unmatched could displace a light one.
    void run(const buffer< vertex_id >& group, importance light)
    {
        m_light = light;
        m_active.clear();
        for (const vertex_id x : group)
            m_active.push_back_if(x, is_heavy(x) && m_plan.is_unmatched(x));
        while (!m_active.empty() && !m_run.tick(group.size()))
        {
            // Labels go stale, so the pushes get as much time as the search.
            const std::size_t allowance = relabel_all(group);
            for (m_work = 0; m_work <= allowance && !m_active.empty();)
            {
                for (vertex_id& x : m_active)
                    x = push(x);
                m_active.keep_if([&](vertex_id x)
                    { return x != vertex_id::none && is_heavy(x); });
            }
        }
        for (const vertex_id x : group)
            set_labels(x, 0, infinite);
    }

private:
    enum : std::uint32_t
    {
        infinite = UINT32_MAX
    };

    bool is_heavy(vertex_id x) const { return m_plan.weight[x] > m_light; }

    void set_labels(vertex_id x, std::uint32_t own, std::uint32_t of_mate)
    {
        m_label[x] = own;
        m_passed[x] = 0;
        if (!m_plan.is_unmatched(x))
            m_label[m_plan.mate[x]] = of_mate;
    }

    /// Searches back from the mates of the light vertices. Returns the work.
    std::size_t relabel_all(const buffer< vertex_id >& group)
    {
        m_queue.clear();
        for (const vertex_id x : group)
        {
            const std::uint32_t label = is_heavy(x) ? infinite : 0U;
            set_labels(x, label, label);
            m_queue.push_back_if(
                m_plan.mate[x], all_of(label == 0, !m_plan.is_unmatched(x)));
        }
        std::size_t work = group.size();
        for (std::size_t next = 0; next != m_queue.size(); ++next)
        {
            prefetch_rows(m_plan.graph, m_queue, next);
            const std::uint32_t above = m_label[m_queue[next]] + 1;
            for (const vertex_id x : m_plan.graph.neighbours(m_queue[next]))
                if (++work, m_label[x] == infinite)
                {
                    set_labels(x, above, above);
                    m_queue.push_back_if(
                        m_plan.mate[x], !m_plan.is_unmatched(x));
                }
        }
        return work;
    }

    /// Returns the vertex that `x` displaces, or `none` if it can reach no
    /// light one. It reads its whole row only when it has to raise its label.
    vertex_id push(vertex_id x)
    {
        const row around = m_plan.graph.neighbours(x);
        if (m_label[x] == infinite || around.size() == 0)
            return vertex_id::none;
        const vertex_id* const from = around.begin() + m_passed[x];
        const vertex_id* best = std::find_if(from, around.end(),
            [&](vertex_id s) { return m_label[s] < m_label[x]; });
        m_work += 1 + static_cast< std::size_t >(best - from);
        if (best == around.end())
        {
            m_work += around.size();
            best = std::min_element(around.begin(), around.end(),
                [&](vertex_id a, vertex_id b)
                { return m_label[a] < m_label[b]; });
            if (m_label[*best] >= m_label.size())
                return vertex_id::none;
            m_label[x] = m_label[*best] + 1;
        }
        m_passed[x] = static_cast< std::uint32_t >(best - around.begin());
        m_label[*best] = m_label[x];
        m_plan.mate[m_plan.mate[*best]] = vertex_id::none;
        m_plan.mate[x] = *best;
        return std::exchange(m_plan.mate[*best], x);
    }

    bipartite_matching& m_plan;
    progress& m_run;
    /// Outside the group it is zero on the left and infinite on the right, so
    /// that no search goes there.
    id_vector< vertex_id, std::uint32_t > m_label;
    /// So many of a left vertex's first neighbours have no lower label.
    id_vector< vertex_id, std::uint32_t > m_passed;
    importance m_light = 0;
    std::size_t m_work = 0;
    buffer< vertex_id > m_active;
    buffer< vertex_id > m_queue;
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
        , m_moves(plan, run)
    {
    }

    /// No vertex that `must_match` is unmatched. Afterwards, unless the run is
    /// stopped, no unmatched vertex could displace a lighter one.
    void run() { divide(m_plan.left, must_match - 1); }

private:
    /// All of `group` that outweigh `ceiling` can be matched at once.
    void divide(buffer< vertex_id > group, importance ceiling)
    {
        importance floor = must_match;
        importance top_unmatched = 0;
        for (const vertex_id x : group)
            if (m_plan.is_unmatched(x))
                top_unmatched = (std::max)(top_unmatched, m_plan.weight[x]);
            else
                floor = (std::min)(floor, m_plan.weight[x]);
        if (top_unmatched <= floor || m_run.stopped())
            return;
        ceiling = (std::min)(ceiling, top_unmatched);
        const importance middle = floor + (ceiling - floor) / 2;
        m_moves.run(group, middle);
        if (ceiling == floor)
            return;

        for (const vertex_id x : group)
            m_open[x] = true;
        buffer< vertex_id > heavy = take_part(group, middle, must_match);
        buffer< vertex_id > light = take_part(group, floor, middle);
        for (const vertex_id x : std::exchange(group, {}))
            m_open[x] = false;
        divide(std::move(heavy), ceiling);
        divide(std::move(light), middle);
    }

    /// The unmatched of `group` with a weight in (`low`, `high`], and the open
    /// vertices that they could displace. They leave it, and stay in order,
    /// which suits the caches.
    buffer< vertex_id > take_part(
        buffer< vertex_id >& group, importance low, importance high)
    {
        buffer< vertex_id > found;
        for (const vertex_id x : group)
            found.push_back_if(x,
                all_of(m_plan.is_unmatched(x), m_plan.weight[x] > low,
                    m_plan.weight[x] <= high));
        m_plan.collect(found, m_open);
        found.clear();
        for (const vertex_id x : group)
            found.push_back_if(x, !m_open[x]);
        group.keep_if([&](vertex_id x) { return m_open[x]; });
        return found;
    }

    bipartite_matching& m_plan;
    progress& m_run;
    id_vector< vertex_id, bool > m_open;
    displacement m_moves;
};

/// For each left vertex, the weight of the heaviest unmatched one that could
/// displace it, or zero.
inline id_vector< vertex_id, importance > threats(
    const bipartite_matching& plan)
{
    std::vector< std::pair< importance, vertex_id > > unmatched;
    for (const vertex_id x : plan.left)
        if (plan.is_unmatched(x))
            unmatched.emplace_back(plan.weight[x], x);
    std::sort(unmatched.rbegin(), unmatched.rend());

    id_vector< vertex_id, importance > threat(plan.weight.size(), 0);
    id_vector< vertex_id, bool > open(plan.weight.size(), true);
    buffer< vertex_id > found;
    for (const auto& start : unmatched)
    {
        found.assign(1, start.second);
        plan.collect(found, open);
        for (const vertex_id x : found)
            threat[x] = start.first;
    }
    return threat;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
