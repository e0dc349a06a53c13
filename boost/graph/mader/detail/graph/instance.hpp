// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_INSTANCE_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_INSTANCE_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/graph/compressed_graph.hpp>
#include <boost/graph/mader/path_list.hpp>
#include <boost/graph/mader/verdict.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Out of line, so that a call costs the compiler next to nothing.
BOOST_NORETURN BOOST_NOINLINE inline void internal_error(const char* what)
{
    std::string text
        = "mader_s_path_packing: internal error, please report it: ";
    BOOST_THROW_EXCEPTION(std::logic_error(text.append(what)));
}

/// The problem, free of the user's types.
///
/// Its last members are the rules that the verifier applies. A problem with
/// capacities or with labels derives from it, and hides those that differ.
struct instance
{
    compressed_graph graph;
    id_vector< vertex_id, block_id > block;
    std::size_t block_count = 0;

    bool is_terminal(vertex_id v) const { return block[v] != block_id::none; }

    /// The most paths at a vertex, and the most that can take a step.
    static constexpr bool is_capacitated = false;
    static amount capacity(vertex_id) { return 1; }
    static amount width(step) { return unlimited; }

    /// Whether a region is the same thing at every vertex, and whether two
    /// regions at the ends of a step are one.
    static constexpr bool are_blocks = true;
    static bool agree(step, block_id here, block_id there)
    {
        return here == there;
    }

    /// What is wrong with a path from a terminal to a terminal, if anything.
    mader_fault fault_of_ends(const step_list& path) const
    {
        return block[path.front().source] == block[path.back().target]
            ? mader_fault::ends_in_one_block
            : mader_fault::no_fault;
    }
};

using arc_paths = mader_path_list< arc_id >;
using path_list = mader_path_list< vertex_id >;

/// Each path of a plain list is used once.
template < class Item >
amount count_of(const mader_path_list< Item >&, std::size_t)
{
    return 1;
}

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

/// One place per vertex keeps the cut and the regions disjoint.
using placement = id_vector< vertex_id, place >;

/// The proof that a packing is maximum.
struct certificate
{
    placement places;

    /// If not empty, marks a vertex in each of the odd components, bar one, or
    /// bar those of one region. It saves the check time, and a wrong hint
    /// cannot make the check pass.
    id_vector< vertex_id, bool > odd_hint = {};

    /// The edges that do not follow their ends. Each is in the cut or a region.
    std::vector< std::pair< edge_id, place > > edges = {};

    /// Whether `places` is by vertex. If not, it is by position in `listed`,
    /// and all other vertices are in the place `rest`, which is not the cut.
    bool is_whole = true;
    id_vector< vertex_id, vertex_id > listed = {};
    place rest = place::nowhere;

    void make_whole(std::size_t vertex_count)
    {
        if (std::exchange(is_whole, true))
            return;
        const placement some = std::exchange(places,
            placement(vertex_count, std::exchange(rest, place::nowhere)));
        for (const vertex_id i : listed.ids())
            places[listed[i]] = some[i];
        listed.clear();
    }
};

/// The answer, free of the user's types.
template < class Paths > struct basic_solution
{
    Paths paths;
    bool is_maximum = false;

    /// Empty unless `is_maximum`.
    certificate proof = {};
};

using solution = basic_solution< path_list >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
