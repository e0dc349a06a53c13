// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_SHORT_PATHS_HPP
#define BOOST_GRAPH_MADER_SHORT_PATHS_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/network/import_maps.hpp>
#include <boost/graph/mader/detail/network/one_question.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/optional/optional.hpp>

#include <utility>

namespace boost
{

/// Vertex-disjoint S-paths, as edges, and their total length. The certificate
/// is that of a `mader_packing`.
template < class Vertex, class Edge, class Block, class Length >
class mader_short_packing : public mader_edge_packing< Vertex, Edge, Block >
{
    using base = mader_edge_packing< Vertex, Edge, Block >;

public:
    using length_type = Length;

    mader_short_packing() = default;

    /// Without `proof`, the packing is not known to be maximum.
    mader_short_packing(typename base::path_list edge_paths,
        optional< typename base::certificate_type > proof, Length total,
        bool is_least, Length bound = 0)
        : base(std::move(edge_paths), std::move(proof))
        , m_length(total)
        , m_bound(is_least ? total : bound)
        , m_is_shortest(is_least)
    {
    }

    /// The sum of the lengths of all edges, in the order of `paths()`.
    Length length() const { return m_length; }

    /// No packing of this size is shorter. That has been proved.
    Length length_bound() const { return m_bound; }

    /// Whether it is proved that no packing of this size is shorter. In
    /// floating point: by more than 2^-56 of `length()` for each of its edges.
    bool is_shortest() const { return m_is_shortest; }

private:
    Length m_length = 0;
    Length m_bound = 0;
    bool m_is_shortest = false;
};

namespace detail
{
namespace mader
{

template < class LengthMap >
using length_type_of = typename length_sum< value_of< LengthMap > >::type;

template < class Graph, class BlockMap, class LengthMap >
using short_packing_for = mader_short_packing< vertex_of< Graph >,
    edge_of_graph< Graph >, value_of< BlockMap >, length_type_of< LengthMap > >;

} // namespace mader
} // namespace detail

/// Finds the most vertex-disjoint S-paths, and makes their total length small.
/// It is the least possible with two blocks, and else within 5% of that.
///
/// `length` maps each edge to an integer or a floating-point number. The
/// optional arguments are those of `mader_s_path_packing`. With `max_paths`, so
/// many paths are chosen and shortened.
///
/// Throws `std::invalid_argument` if a length is negative, NaN or infinite, and
/// `std::overflow_error` if the total does not fit its type.
template < class Graph, class BlockMap, class LengthMap,
    class Options = mader_options, class... Rest >
detail::mader::short_packing_for< Graph, BlockMap, LengthMap >
short_s_path_packing(const Graph& g, BlockMap block, LengthMap length,
    const Options& options = {}, Rest... rest)
{
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    using view_type = decltype(call.view);
    using edge_type = impl::edge_of_graph< Graph >;
    using length_type = impl::length_type_of< LengthMap >;
    auto map = impl::keyed_by< edge_type >(length);
    const auto is_shorter = [&](const edge_type& e, const edge_type& f)
    {
        const impl::value_of< decltype(map) > own = impl::read_map(map, e);
        return own < impl::read_map(map, f);
    };
    impl::network_state< view_type, length_type > net(
        call.view, impl::one_edge_each< view_type >(is_shorter));
    net.lengths.of_edges.set(impl::import_edge_values(
        *net.table, map, impl::to_length< length_type >()));
    const auto result = impl::ask(std::move(net), call, block,
        mader_disjoint::vertex, mader_goal::near_shortest);
    return impl::edge_packing_of<
        impl::short_packing_for< Graph, BlockMap, LengthMap > >(
        result, result.length(), result.is_shortest(), result.length_bound());
}

} // namespace boost

#endif
