// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CAPACITY_IMPORT_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_CAPACITY_IMPORT_HPP

#include <boost/graph/mader/detail/capacities/capacity_judge.hpp>
#include <boost/graph/mader/detail/core/boundary/property_maps.hpp>
#include <boost/graph/mader/detail/core/boundary/verification.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>

// From the user's capacities to a `capacity_map`, and to a verdict.

namespace boost
{
namespace detail
{
namespace mader
{

/// One that needs more than 64 bits is as good as the largest that does not.
template < class Capacity >
std::uint64_t import_capacity(const Capacity& capacity, vertex_id v)
{
    using limits = std::numeric_limits< Capacity >;
    static_assert(limits::is_integer, "a capacity must be an integer");

    if (!(capacity > Capacity(0)) && capacity != Capacity(0))
        BOOST_THROW_EXCEPTION(std::invalid_argument("the capacity of vertex "
            + std::to_string(number(v)) + " is negative"));
    if (limits::digits > 64 && capacity > static_cast< Capacity >(UINT64_MAX))
        return UINT64_MAX;
    return static_cast< std::uint64_t >(capacity);
}

template < class View, class CapacityMap >
capacity_map import_capacities(const View& view, CapacityMap capacity)
{
    capacity_map capacities(view.size(), 0);
    for (const vertex_id v : view.ids())
        if (view.contains(v))
            capacities[v] = mader::import_capacity< value_of< CapacityMap > >(
                mader::read_map(capacity, view.descriptor(v)), v);
    return capacities;
}

/// `verify`, for a judge that needs the capacities too.
template < class Graph, class BlockMap, class CapacityMap, class Paths,
    class Certificate, class... Index >
mader_verdict< vertex_of< Graph > > verify_capacitated(const Graph& g,
    BlockMap block, CapacityMap capacity, const Paths& paths,
    const Certificate& certificate, Index... index)
{
    const auto view = mader::make_view(g, mader::choose_index(g, index...));
    block_numbering< block_value< BlockMap > > numbering(view.size());
    const instance problem = mader::import_instance(
        view, block, capacity_judge::counts_copies, numbering);
    const capacity_map capacities = mader::import_capacities(view, capacity);
    return mader::give_verdict< by_vertices >(view,
        capacity_judge { problem, capacities }, numbering, paths, certificate);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
