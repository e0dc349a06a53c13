// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_OPEN_REDUCTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_OPEN_REDUCTION_HPP

#include <boost/graph/mader/detail/capacities/row_builder.hpp>
#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>
#include <boost/graph/mader/detail/core/start/initial_forest.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Openly disjoint paths as vertex-disjoint ones. Each terminal gives way to a
/// copy per edge. The user's vertices keep their ids, and the copies follow.
class open_reduction
{
public:
    explicit open_reduction(const instance& original)
        : m_original(original)
    {
        m_reduced.graph = row_builder::build(
            size(), [this](row_builder& rows) { split_terminals(rows); });
        m_reduced.block_count = original.block_count;
        m_reduced.block.reserve(size() + m_copies.size());
        m_reduced.block.assign(size(), block_id::none);
        for (const terminal_copy& copy : m_copies)
            m_reduced.block.add(original.block[copy.terminal]);
    }

    const instance& reduced() const { return m_reduced; }

    /// The user's vertex that `v` stands for.
    vertex_id origin(vertex_id v) const
    {
        return is_copy(v) ? copy_at(v).terminal : v;
    }

    /// The same answer on the user's graph.
    solution lift(solution answer) const
    {
        answer.paths = path_list_access::transform< vertex_id >(
            std::move(answer.paths), [&](vertex_id v) { return origin(v); });
        if (answer.is_maximum)
            lift_certificate(answer.certificate);
        return answer;
    }

    /// Lists the user's edges that `change` adds and removes.
    void translate(const exchange& change, const numbered_edges& arcs,
        std::vector< arc_id >& added, std::vector< arc_id >& removed) const
    {
        for (const vertex_pair e : change.added)
            added.push_back(arc_of(e, arcs));
        for (const vertex_pair e : change.removed)
            removed.push_back(arc_of(e, arcs));
    }

    /// The copies of a terminal are roots, so their trees join into one.
    void pass_on(const spanning_forest& trees, observer& user) const
    {
        spanning_forest joined;
        joined.parent.assign(size(), vertex_id::none);
        joined.root.assign(size(), vertex_id::none);
        for (const vertex_id v : m_original.graph.vertices())
            if (m_original.is_terminal(v))
            {
                joined.root[v] = v;
                joined.order.push_back(v);
            }
        for (const vertex_id v : trees.order)
            if (!is_copy(v))
            {
                joined.parent[v] = origin(trees.parent[v]);
                joined.root[v] = origin(trees.root[v]);
                joined.order.push_back(v);
            }
        user.forest(joined);
    }

    void pass_on(vertex_pair closing, std::vector< vertex_id > arrivals,
        observer& user) const
    {
        for (vertex_id& v : arrivals)
            v = origin(v);
        user.blossom(
            { origin(closing.source), origin(closing.target) }, arrivals);
    }

private:
    struct terminal_copy
    {
        vertex_id terminal;
        edge_number edge;
    };

    std::size_t size() const { return m_original.graph.vertex_count(); }
    bool is_copy(vertex_id v) const { return number(v) >= size(); }
    const terminal_copy& copy_at(vertex_id v) const
    {
        return m_copies[number(v) - size()];
    }

    void split_terminals(row_builder& rows)
    {
        m_copies.clear();
        std::size_t count = 0;
        for_each_edge_once(m_original.graph,
            [&](vertex_pair e)
            {
                const auto edge = make_id< edge_number >(count++);
                // No path uses an edge within a block.
                if (m_original.is_terminal(e.source)
                    && m_original.block[e.source] == m_original.block[e.target])
                    return;
                for (vertex_id* end : { &e.source, &e.target })
                    if (m_original.is_terminal(*end))
                    {
                        m_copies.push_back({ *end, edge });
                        *end = rows.add_vertex();
                    }
                rows.join(e.source, e.target);
            });
    }

    /// A copy has one neighbour, which can take its place in the cut. That
    /// removes no fewer edges, so the bound does not rise. If the neighbour is
    /// a copy too, their edge counts one instead.
    void lift_certificate(placement& places) const
    {
        for (std::size_t i = size(); i < places.size(); ++i)
        {
            const auto copy = make_id< vertex_id >(i);
            const vertex_id next = *m_reduced.graph.neighbours(copy).first;
            if (places[copy] == place::cut && !is_copy(next))
                places[next] = place::cut;
        }
        places.resize(size());
        for (const vertex_id v : places.ids())
            if (m_original.is_terminal(v))
                places[v] = region_of(m_original.block[v]);
    }

    /// Two non-terminals always give the same one of their parallel edges.
    arc_id arc_of(vertex_pair e, const numbered_edges& arcs) const
    {
        const vertex_id higher = (std::max)(e.source, e.target);
        if (is_copy(higher))
            return upward(copy_at(higher).edge);
        if (arcs.leaving(e.target).size() < arcs.leaving(e.source).size())
            std::swap(e.source, e.target);
        const auto around = arcs.leaving(e.source);
        return upward(edge_under(*std::find_if(around.begin(), around.end(),
            [&](arc_id a) { return arcs.head(a) == e.target; })));
    }

    const instance& m_original;
    instance m_reduced;
    std::vector< terminal_copy > m_copies;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
