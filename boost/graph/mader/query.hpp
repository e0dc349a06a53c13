// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_QUERY_HPP
#define BOOST_GRAPH_MADER_QUERY_HPP

#include <boost/graph/mader/block_traits.hpp>
#include <boost/graph/mader/detail/graph/property_maps.hpp>
#include <boost/graph/mader/options.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{

/// A question to a `mader_network`: the terminals, what paths may share, and
/// which packing to choose. It also has the members of `mader_options`.
template < class Vertex, class Block = int >
class mader_query : public mader_options
{
public:
    using vertex_descriptor = Vertex;
    using block_type = Block;

    mader_disjoint disjoint = mader_disjoint::vertex;
    mader_goal goal = mader_goal::most;

    /// For two blocks. If the limits allow fewer paths, but at least one, there
    /// are so many that exceed them least: first in the uses of edges, then of
    /// vertices, and then in length. While it is set, an edge without a
    /// capacity has the limit 1. What is closed or has capacity 0 is never
    /// used.
    std::size_t min_paths = 0;

    /// The blocks 0 and 1. On a directed graph there are no others, and paths
    /// run from a source to a sink.
    void add_source(const Vertex& v)
    {
        add_terminal(v, static_cast< Block >(0));
    }
    void add_sink(const Vertex& v) { add_terminal(v, static_cast< Block >(1)); }

    /// A terminal may be added again, to the same block. If it is in two, or if
    /// `block` is a value that marks no terminal, the network throws
    /// `std::invalid_argument`.
    void add_terminal(const Vertex& v, Block block)
    {
        m_terminals.emplace_back(v, std::move(block));
    }

    /// Adds each vertex of `g` that the block map marks as a terminal.
    template < class Graph, class BlockMap >
    void add_terminals(const Graph& g, BlockMap block)
    {
        for (const Vertex v : boost::make_iterator_range(vertices(g)))
            detail::mader::if_terminal(block, v,
                [&](const auto& value)
                { add_terminal(v, static_cast< Block >(value)); });
    }

    void clear_terminals() { m_terminals.clear(); }

    /// Each with its block, in the order of adding.
    const std::vector< std::pair< Vertex, Block > >& terminals() const
    {
        return m_terminals;
    }

private:
    std::vector< std::pair< Vertex, Block > > m_terminals;
};

} // namespace boost

#endif
