// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_CERTIFICATE_HPP
#define BOOST_GRAPH_MADER_CERTIFICATE_HPP

#include <boost/graph/mader/path_list.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{

/// One region of a certificate. `vertices` is a view into the certificate.
template < class Vertex, class Block > struct mader_region
{
    Block block;
    iterator_range< const Vertex* > vertices;
};

/// A proof that no packing is larger than a bound.
///
/// It has a set U of cut vertices and a region per block. They are disjoint,
/// and each terminal lies in U or in the region of its block. Delete U, and
/// every edge with both ends in one region. An S-path either meets U or joins
/// two region vertices inside one remaining component K. So no packing has more
/// than
///
///     |U| + sum over K of floor((region vertices in K) / 2)
///
/// paths. By Mader's theorem, some certificate's bound is the maximum.
template < class Vertex, class Block > class mader_certificate
{
public:
    /// A random-access range of `mader_region`.
    class region_list
    {
    public:
        using value_type = mader_region< Vertex, Block >;
        using const_iterator
            = detail::mader::index_iterator< region_list, value_type >;
        using iterator = const_iterator;

        std::size_t size() const { return m_blocks.size(); }
        bool empty() const { return m_blocks.empty(); }
        iterator begin() const { return { *this, 0 }; }
        iterator end() const { return { *this, size() }; }
        value_type operator[](std::size_t i) const
        {
            return { m_blocks[i], m_vertices[i] };
        }

    private:
        friend class mader_certificate;

        std::vector< Block > m_blocks;
        mader_path_list< Vertex > m_vertices;
    };

    const std::vector< Vertex >& cut() const& { return m_cut; }
    std::vector< Vertex > cut() && { return std::move(m_cut); }

    const region_list& regions() const& { return m_regions; }
    region_list regions() && { return std::move(m_regions); }

    /// The block whose region also holds every vertex that is not listed, or
    /// null.
    /// Only a network gives one, so that a small question has a small
    /// certificate.
    const Block* rest() const
    {
        return m_rest.empty() ? nullptr : &m_rest.front();
    }

    /// Vertices that are in neither the cut nor a region. Unless there is a
    /// `rest()`, they need not all be listed.
    const std::vector< Vertex >& unplaced() const& { return m_unplaced; }
    std::vector< Vertex > unplaced() && { return std::move(m_unplaced); }

    void set_rest(const Block& block)
    {
        m_rest.clear();
        m_rest.push_back(block);
    }
    void add_unplaced_vertex(const Vertex& v) { m_unplaced.push_back(v); }
    void add_cut_vertex(const Vertex& v) { m_cut.push_back(v); }

    /// Regions that name the same block count as one.
    template < class Range >
    void add_region(const Block& block, const Range& vertices)
    {
        m_regions.m_vertices.push_back(vertices);
        m_regions.m_blocks.push_back(block);
    }

private:
    std::vector< Vertex > m_cut;
    region_list m_regions;
    std::vector< Vertex > m_unplaced;

    /// At most one.
    std::vector< Block > m_rest;
};

} // namespace boost

#endif
