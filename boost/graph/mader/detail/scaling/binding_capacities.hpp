// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SCALING_BINDING_CAPACITIES_HPP
#define BOOST_GRAPH_MADER_DETAIL_SCALING_BINDING_CAPACITIES_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>

#include <algorithm>

namespace boost
{
namespace detail
{
namespace mader
{

/// The same capacities, but `unlimited` at each non-terminal that is
/// *non-binding*: the other limits keep it below its own.
///
/// They do so for fractions of paths too, and so all such limits may go at
/// once. If a packing then broke some, a fraction of it would just meet one and
/// keep all the others.
inline capacity_map< vertex_id > binding_capacities(
    const instance& problem, capacity_map< vertex_id > capacity)
{
    wide_int ends = 0;
    for (const vertex_id v : capacity.ids())
        ends += problem.is_terminal(v) ? capacity[v] : 0;
    // A path through a vertex has two ends, and takes two of its neighbours.
    // Each pass carries a bound at least one step along a road, and further
    // passes gain little.
    capacity_map< vertex_id > most = capacity;
    for (int pass = 0; pass != 4; ++pass)
        for (const vertex_id v : capacity.ids())
        {
            if (problem.is_terminal(v))
                continue;
            wide_int sum = 0;
            amount widest = 0;
            for (const vertex_id w : problem.graph.neighbours(v))
            {
                sum += most[w];
                widest = (std::max)(widest, most[w]);
            }
            sum = (std::min)(sum - widest, ((std::min)(sum, ends) + 1) / 2);
            if (sum < most[v])
            {
                most[v] = amount(sum);
                capacity[v] = unlimited;
            }
        }
    return capacity;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
