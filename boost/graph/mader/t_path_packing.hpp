// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_T_PATH_PACKING_HPP
#define BOOST_GRAPH_MADER_T_PATH_PACKING_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{

/// A block map in which each marked vertex is a block of its own, named by the
/// vertex's index.
template < class TerminalMap, class IndexMap >
class t_path_block_map : public put_get_helper< std::size_t,
                             t_path_block_map< TerminalMap, IndexMap > >
{
public:
    using key_type = typename property_traits< IndexMap >::key_type;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = readable_property_map_tag;

    t_path_block_map(TerminalMap is_terminal, IndexMap index)
        : m_is_terminal(std::move(is_terminal))
        , m_index(std::move(index))
    {
    }

    template < class Vertex > std::size_t operator[](const Vertex& v) const
    {
        return detail::mader::is_marked(m_is_terminal, v)
            ? static_cast< std::size_t >(detail::mader::read_map(m_index, v))
            : SIZE_MAX;
    }

private:
    TerminalMap m_is_terminal;
    IndexMap m_index;
};

/// Turns terminal marks into blocks, so that any function on S-paths can be
/// asked about T-paths.
template < class TerminalMap, class IndexMap >
t_path_block_map< TerminalMap, IndexMap > make_t_path_block_map(
    TerminalMap is_terminal, IndexMap index)
{
    return { std::move(is_terminal), std::move(index) };
}

/// Gallai's problem: the most vertex-disjoint paths that each join two
/// terminals. A vertex is a terminal if its value in `is_terminal` converts to
/// true. The certificate names each region by its terminal's index.
///
/// The optional arguments are those of `mader_s_path_packing`.
template < class Graph, class TerminalMap, class Options = mader_options,
    class... Rest >
mader_packing< detail::mader::vertex_of< Graph >, std::size_t > t_path_packing(
    const Graph& g, TerminalMap is_terminal, const Options& options = {},
    Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::pack(
        call, boost::make_t_path_block_map(is_terminal, call.view.index()));
}

} // namespace boost

#endif
