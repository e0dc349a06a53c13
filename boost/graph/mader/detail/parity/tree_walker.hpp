// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_TREE_WALKER_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_TREE_WALKER_HPP

#include <boost/graph/mader/detail/parity/base.hpp>

#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// An edge of G[B], crossed away from the root.
struct tree_step
{
    vertex_id from;
    edge_id edge;
    vertex_id to;
};

/// Traverses the trees of G[B]. Unlike a `compact_graph` it knows which edge it
/// crosses, and it serves every base of the component.
class tree_walker
{
public:
    explicit tree_walker(const component& part)
        : m_part(part)
        , m_starts(part.size() + 1, 0)
        , m_incident(2 * part.edges.size())
    {
        for (const vertex_pair e : part.edges)
            for (const vertex_id v : { e.source, e.target })
                ++m_starts[number(v)];
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        for (const edge_id e : part.edges.ids())
            for (const vertex_id v :
                { part.edges[e].source, part.edges[e].target })
                m_incident[--m_starts[number(v)]] = e;
    }

    /// Calls `visit(step)` for each edge of the tree of `root`, depth first.
    template < class Visit >
    void walk(const feasible_base& base, vertex_id root, Visit visit)
    {
        m_pending.clear();
        push_children(base, root, edge_id::none);
        while (!m_pending.empty())
        {
            const tree_step step = m_pending.back();
            m_pending.pop_back();
            visit(step);
            push_children(base, step.to, step.edge);
        }
    }

private:
    void push_children(const feasible_base& base, vertex_id u, edge_id arrival)
    {
        for (auto i = m_starts[number(u)]; i != m_starts[number(u) + 1]; ++i)
        {
            const edge_id e = m_incident[i];
            if (e == arrival || !base.has_line[e])
                continue;
            const vertex_pair ends = m_part.edges[e];
            m_pending.push_back(
                { u, e, ends.source == u ? ends.target : ends.source });
        }
    }

    const component& m_part;
    std::vector< std::uint32_t > m_starts;
    std::vector< edge_id > m_incident;
    std::vector< tree_step > m_pending;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
