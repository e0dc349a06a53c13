// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_PACKING_HPP
#define BOOST_GRAPH_MADER_EDGE_PACKING_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/path_list.hpp>
#include <boost/optional/optional.hpp>

#include <cstddef>
#include <utility>

namespace boost
{

/// Edge-disjoint S-paths, and the proof that there are no more.
///
/// The certificate has regions and no cut. A path leaves its first terminal's
/// region, and enters another either at once or through one component K of the
/// vertices in no region. So there are no more paths than
///
///     (edges between two regions) + sum over K of floor((edges leaving K) / 2)
template < class Vertex, class Edge, class Block > class mader_edge_packing
{
public:
    using vertex_descriptor = Vertex;
    using edge_descriptor = Edge;
    using block_type = Block;
    using path_list = mader_path_list< Edge >;
    using certificate_type = mader_certificate< Vertex, Block >;

    mader_edge_packing() = default;

    /// Without `proof`, the packing is not known to be maximum.
    explicit mader_edge_packing(
        path_list edge_paths, optional< certificate_type > proof = none)
        : m_edge_paths(std::move(edge_paths))
        , m_is_proved(proof.has_value())
    {
        if (proof)
            m_proof = std::move(*proof);
    }

    /// Each path is simple, and each edge's target is the next one's source.
    const path_list& paths() const& { return m_edge_paths; }
    path_list paths() && { return std::move(m_edge_paths); }
    std::size_t size() const { return m_edge_paths.size(); }
    bool empty() const { return m_edge_paths.empty(); }

    /// False only after an early stop, and then the certificate is empty.
    bool is_maximum() const { return m_is_proved; }
    const certificate_type& certificate() const& { return m_proof; }
    certificate_type certificate() && { return std::move(m_proof); }

private:
    path_list m_edge_paths;
    certificate_type m_proof;
    bool m_is_proved = false;
};

} // namespace boost

#endif
