// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_PRICE_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_PRICE_CHECK_HPP

#include <boost/graph/mader/detail/lengths/arc_lengths.hpp>
#include <boost/graph/mader/detail/lengths/network.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

// The proof that a flow is shortest. It trusts nothing that the search did.

namespace boost
{
namespace detail
{
namespace mader
{

inline units sum_of_least(std::vector< units > values, std::size_t count)
{
    const auto end = values.begin()
        + static_cast< std::ptrdiff_t >((std::min)(count, values.size()));
    std::nth_element(values.begin(), end, values.end());
    return std::accumulate(values.begin(), end, units(0));
}

/// No `count` disjoint paths from sources to sinks are shorter than this,
/// whatever the prices. For each of their sources and each inner vertex of the
/// network pays at least its cheapest choice, and no price is paid twice.
template < class Prices >
units price_bound(const arc_lengths& arcs, const network& gates,
    const Prices& prices, std::size_t count)
{
    units bound = 0;
    std::vector< units > of_sources;
    for (const vertex_id v : gates.ids())
    {
        const gate from = gates[v];
        units cheapest = from.in ? prices.price(v) : unreached;
        if (from.in)
            bound -= prices.price(v);
        if (!from.out)
            continue;
        arcs.for_each_arc(v,
            [&](vertex_id w, units length)
            {
                if (from.leads_to(gates[w]))
                    cheapest = (std::min)(cheapest, length + prices.price(w));
            });
        if (from.is_source())
            of_sources.push_back(cheapest);
        else
            bound += cheapest;
    }
    return bound + sum_of_least(std::move(of_sources), count);
}

/// Whether every path from a source to a sink meets the cut. If as many paths
/// as it has vertices do so, then each has one half on each shore.
inline bool separates(
    const compact_graph& g, const network& gates, const shores& side)
{
    bool is_crossed = false;
    for (const vertex_id v : g.vertices())
    {
        is_crossed |= gates[v].is_source() && side[v] == shore::beyond;
        is_crossed |= gates[v].is_sink() && side[v] == shore::before;
        if (side[v] == shore::before)
            for (const vertex_id w : g.neighbours(v))
                is_crossed
                    |= side[w] == shore::beyond && gates[v].leads_to(gates[w]);
    }
    return !is_crossed;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
