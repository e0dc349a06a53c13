// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_PACKING_HPP
#define BOOST_GRAPH_MADER_EDGE_PACKING_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/graph/mader/path_list.hpp>

namespace boost
{

/// Edge-disjoint S-paths, and the proof that there are no more.
///
/// The certificate has regions and no cut. A path leaves its first terminal's
/// region, and enters another either at once or through one component K of the
/// vertices in no region. So there are no more paths than
///
///     (edges between two regions) + sum over K of floor((edges leaving K) / 2)
template < class Vertex, class Edge, class Block >
class mader_edge_packing
    : public detail::mader::basic_packing< Edge, Vertex, Block >
{
public:
    /// Each path is simple, and each edge's target is the next one's source.
    using edge_descriptor = Edge;
    using detail::mader::basic_packing< Edge, Vertex, Block >::basic_packing;
};

} // namespace boost

#endif
