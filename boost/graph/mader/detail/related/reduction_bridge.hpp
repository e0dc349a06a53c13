// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_RELATED_REDUCTION_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_RELATED_REDUCTION_BRIDGE_HPP

#include <boost/graph/mader/detail/related/arc_table.hpp>
#include <boost/graph/mader/detail/related/call.hpp>
#include <boost/graph/mader/detail/related/numbered_edges.hpp>
#include <memory>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Passes the events of a reduced instance on to the user's visitor, in the
/// user's graph. Those that describe the parity engine's matrix are dropped.
template < class Call, class Reduction >
class reduction_bridge final : public observer
{
    using view_type = typename Call::view_type;
    using edge_type = typename view_type::edge_type;

public:
    reduction_bridge(Call& call, const instance& original, Reduction& reduction)
        : observer(relayed(
            interests_of(unwrap_visitor(call.visitor), call.view.graph())))
        , m_call(call)
        , m_reduction(reduction)
        , m_user(call.view, original.graph, unwrap_visitor(call.visitor))
    {
        if (!wants().augment)
            return;
        m_arcs = std::make_unique< numbered_edges >(original.graph);
        m_table
            = std::make_unique< arc_table< view_type > >(call.view, *m_arcs);
    }

    void forest(const spanning_forest& trees) override
    {
        m_reduction.pass_on(trees, m_user);
    }
    void start_phase(const mader_phase& phase) override
    {
        m_user.start_phase(phase);
    }
    void finish_phase(const mader_phase& phase) override
    {
        m_user.finish_phase(phase);
    }
    bool should_stop() override { return m_user.should_stop(); }

    void blossom(
        vertex_pair closing, const std::vector< vertex_id >& arrivals) override
    {
        m_reduction.pass_on(closing, arrivals, m_user);
    }

    void augment(
        std::size_t size, vertex_pair ends, const exchange& change) override
    {
        std::vector< arc_id > added_arcs;
        std::vector< arc_id > removed_arcs;
        m_reduction.translate(change, *m_arcs, added_arcs, removed_arcs);
        const std::vector< edge_type > added = descriptors(added_arcs);
        const std::vector< edge_type > removed = descriptors(removed_arcs);
        const view_type& view = m_call.view;
        const mader_augmentation< typename Call::graph_type > event { size,
            view.descriptor(m_reduction.origin(ends.source)),
            view.descriptor(m_reduction.origin(ends.target)), range_of(added),
            range_of(removed) };
        unwrap_visitor(m_call.visitor).augment(event, view.graph());
    }

private:
    static interests relayed(const interests& user)
    {
        interests wanted;
        wanted.forest = user.forest;
        wanted.phase = user.phase;
        wanted.blossom = user.blossom;
        wanted.augment = user.augment;
        wanted.stop = user.stop;
        return wanted;
    }

    std::vector< edge_type > descriptors(
        const std::vector< arc_id >& arcs) const
    {
        std::vector< edge_type > found;
        found.reserve(arcs.size());
        for (const arc_id a : arcs)
            found.push_back((*m_table)[a]);
        return found;
    }

    Call& m_call;
    Reduction& m_reduction;
    typename Call::bridge_type m_user;
    std::unique_ptr< numbered_edges > m_arcs;
    std::unique_ptr< arc_table< view_type > > m_table;
};

template < class Call, class Reduction >
solution solve_reduced(
    Call& call, const instance& original, Reduction& reduction)
{
    reduction_bridge< Call, Reduction > events(call, original, reduction);
    return solve(reduction.reduced(), path_list(), call.options, events);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
