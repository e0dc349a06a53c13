// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_INSTANCE_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_INSTANCE_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/detail/core/model/ids.hpp>
#include <boost/graph/mader/path_list.hpp>

namespace boost
{
namespace detail
{
namespace mader
{

/// The problem, free of the user's types.
struct instance
{
    compact_graph graph;
    id_vector< vertex_id, block_id > block;
    std::size_t block_count = 0;

    bool is_terminal(vertex_id v) const { return block[v] != block_id::none; }
};

using path_list = mader_path_list< vertex_id >;

/// Which vertices lie on a path.
inline id_vector< vertex_id, bool > covered_by(
    const instance& problem, const path_list& paths)
{
    id_vector< vertex_id, bool > covered(problem.graph.vertex_count(), false);
    for (const vertex_id v : path_list_access::items(paths))
        covered[v] = true;
    return covered;
}

/// Where a certificate puts a vertex: in the cut, in a region, or nowhere. The
/// region of a block has that block's number.
enum class place : std::uint32_t
{
    cut = UINT32_MAX - 1,
    nowhere = UINT32_MAX
};

constexpr place region_of(block_id b) { return static_cast< place >(b); }
constexpr block_id block_of(place region)
{
    return static_cast< block_id >(region);
}
constexpr bool is_region(place p) { return p < place::cut; }

/// A certificate. One place per vertex keeps the cut and the regions disjoint.
using placement = id_vector< vertex_id, place >;

/// The answer, free of the user's types.
template < class Paths > struct basic_solution
{
    Paths paths;
    bool is_maximum = false;
    /// Empty unless `is_maximum`.
    placement certificate;
    /// If not empty, marks a vertex in each of the certificate's odd
    /// components, bar one, or bar those of one region. It saves the check
    /// time, and a wrong hint cannot make the check pass.
    id_vector< vertex_id, bool > odd_hint;
};

using solution = basic_solution< path_list >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
