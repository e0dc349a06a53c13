// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_VERIFY_HPP
#define BOOST_GRAPH_MADER_VERIFY_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/detail/core/boundary/verification.hpp>
#include <boost/graph/mader/verdict.hpp>

namespace boost
{

/// Checks that `paths`, any range of ranges of vertex or edge descriptors, is a
/// packing. Takes linear time. An index map may follow, by position or by name.
template < class Graph, class BlockMap, class Paths, class... Index,
    class = typename detail::mader::unless_certificate< Index... >::type >
mader_verdict< detail::mader::vertex_of< Graph > > verify_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Index&... index)
{
    return detail::mader::verify(
        g, block, paths, detail::mader::no_certificate(), index...);
}

/// Checks too that `certificate` proves it maximum.
template < class Graph, class BlockMap, class Paths, class Vertex, class Block,
    class... Index >
mader_verdict< detail::mader::vertex_of< Graph > > verify_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths,
    const mader_certificate< Vertex, Block >& certificate,
    const Index&... index)
{
    return detail::mader::verify(g, block, paths, certificate, index...);
}

} // namespace boost

#endif
