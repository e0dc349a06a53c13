// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_REDUCTION_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_REDUCTION_BRIDGE_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/common/arc_table.hpp>
#include <boost/graph/mader/detail/common/numbered_edges.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>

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
    using visitor_type = typename Call::visitor_type;

public:
    reduction_bridge(Call& call, const instance& original, Reduction& reduction)
        : observer(relayed(visitor_events< visitor_type,
            typename Call::graph_type >::wanted()))
        , m_reduction(reduction)
        , m_user(call.view, original.graph, call.visitor())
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
        std::vector< arc_id > added;
        std::vector< arc_id > removed;
        m_reduction.translate(change, *m_arcs, added, removed);
        m_user.augment_by(size,
            { m_reduction.origin(ends.source),
                m_reduction.origin(ends.target) },
            added, removed, [this](arc_id a) { return (*m_table)[a]; });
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

    Reduction& m_reduction;
    visitor_bridge< view_type, visitor_type > m_user;
    std::unique_ptr< numbered_edges > m_arcs;
    std::unique_ptr< arc_table< view_type > > m_table;
};

/// The shape of every problem that is solved as the plain one: reduce, solve,
/// map back, check. A `Reduction` is made from `judge.problem`, and
/// has `reduced()`, `lift(solution)`, and what `reduction_bridge` calls.
template < class Reduction, class Call, class Judge >
auto solve_reduced(Call& call, const Judge& judge)
{
    using bridge_type =
        typename Call::template if_heard< reduction_bridge< Call, Reduction > >;

    // The reduced graph is freed before the check needs memory.
    auto answer = [&]
    {
        Reduction reduction(judge.problem);
        bridge_type events(call, judge.problem, reduction);
        return reduction.lift(mader::solve(
            reduction.reduced(), path_list(), call.options, events));
    }();
    mader::require_no_fault(judge.paths(answer.paths));
    if (answer.is_maximum)
        mader::require_no_fault(
            judge.certificate(answer.certificate, answer.paths.size()));
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
