// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_TRAIL_LEDGER_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_TRAIL_LEDGER_HPP

#include <boost/graph/mader/detail/capacities/trails/trail_packing.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Shows a packing to a `reduction_bridge`, as a reduction that keeps every
/// vertex, and has no forest or blossom to pass on.
class trail_ledger
{
public:
    explicit trail_ledger(trail_packing& packing)
        : m_packing(packing)
    {
    }

    static vertex_id origin(vertex_id v) { return v; }
    template < class... Event > static void pass_on(const Event&...) { }

    /// Lists the edges taken up and given up since the last call.
    void translate(const exchange&, const numbered_edges& arcs,
        std::vector< arc_id >& added, std::vector< arc_id >& removed)
    {
        m_is_shown.resize(arcs.size(), false);
        for (const arc_id a : m_packing.toggled())
        {
            const bool is_used = !m_packing.is_free(a);
            if (std::exchange(m_is_shown[edge_under(a)], is_used) != is_used)
                (is_used ? added : removed).push_back(a);
        }
        m_packing.toggled().clear();
    }

private:
    trail_packing& m_packing;
    id_vector< edge_number, bool > m_is_shown;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
