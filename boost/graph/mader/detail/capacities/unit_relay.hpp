// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_UNIT_RELAY_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_UNIT_RELAY_HPP

#include <boost/graph/mader/detail/capacities/path_run.hpp>
#include <boost/graph/mader/detail/capacities/subdivision.hpp>

#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Passes the events of the plain engine on a subdivision on to the user, as
/// they happen.
class unit_relay final : public run_relay
{
public:
    /// The parity engine's own events make sense only if the problem
    /// `is_plain`.
    unit_relay(path_run& whole, const subdivision& reduction, bool is_plain)
        : run_relay(whole, true, relayed(whole.user().wants(), is_plain))
        , m_reduction(reduction)
        , m_user(whole.user())
    {
    }

    void blossom(
        vertex_pair bridge, const std::vector< vertex_id >& arrivals) override
    {
        std::vector< vertex_id > origins;
        for (const vertex_id x : arrivals)
            if (!m_reduction.is_middle(x))
                origins.push_back(m_reduction.origin(x));
        m_user.blossom(origins_of(bridge), origins);
    }

    void augment(
        std::size_t, vertex_pair covered, const exchange& change) override
    {
        run().add_paths(origins_of(covered), 1,
            { arcs_of(change.added), arcs_of(change.removed) });
    }

    void parity_component(
        const mader_parity_component< compact_graph >& part) override
    {
        m_user.parity_component(part);
    }
    void parity_base(const std::vector< vertex_pair >& lines,
        const std::vector< vertex_id >& singletons) override
    {
        m_user.parity_base(lines, singletons);
    }
    void parity_dependence(mader_parity_elements< compact_graph > rows,
        mader_parity_elements< compact_graph > columns,
        const matrix_entries& entries) override
    {
        m_user.parity_dependence(rows, columns, entries);
    }
    void parity_transform(
        const mader_parity_transform< compact_graph >& made) override
    {
        m_user.parity_transform(made);
    }
    void parity_blossom(
        const mader_parity_blossom< compact_graph >& step) override
    {
        m_user.parity_blossom(step);
    }
    void parity_exchange(
        const mader_parity_exchange< compact_graph >& change) override
    {
        m_user.parity_exchange(change);
    }

private:
    static interests relayed(const interests& user, bool is_plain)
    {
        interests wanted = is_plain ? user : interests();
        wanted.forest = false;
        wanted.blossom = user.blossom;
        wanted.augment = user.augment;
        return wanted;
    }

    vertex_pair origins_of(vertex_pair e) const
    {
        return { m_reduction.origin(e.source), m_reduction.origin(e.target) };
    }

    std::vector< arc_id > arcs_of(const std::vector< vertex_pair >& steps) const
    {
        std::vector< arc_id > arcs;
        for (const vertex_pair e : steps)
        {
            const arc_id a = m_reduction.arc_of(e.source, e.target);
            if (a != arc_id::none)
                arcs.push_back(a);
        }
        return arcs;
    }

    const subdivision& m_reduction;
    observer& m_user;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
