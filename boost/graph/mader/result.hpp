// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_RESULT_HPP
#define BOOST_GRAPH_MADER_RESULT_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/detail/capacities/lazy.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>
#include <boost/graph/mader/path_list.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{

namespace detail
{
namespace mader
{
struct result_access;
struct network_solution;

/// Each distinct path once.
template < class Vertex, class Edge > struct path_store
{
    lazy< mader_path_list< Vertex > > vertices;
    lazy< mader_path_list< Edge > > edges;
    /// For each, the sum of the counts up to its own.
    lazy< std::vector< std::uint64_t > > totals;
    /// The sum of all counts.
    std::size_t size = 0;
};
} // namespace mader
} // namespace detail

/// A path of a `mader_result`: a random-access range of its vertices, from
/// terminal to terminal. It is a view, valid for as long as the result is.
template < class Vertex, class Edge >
class mader_path : public iterator_range< const Vertex* >
{
public:
    /// For the library's own use.
    mader_path(const detail::mader::path_store< Vertex, Edge >& store,
        std::size_t position, std::uint64_t uses)
        : iterator_range< const Vertex* >(store.vertices.get()[position])
        , m_store(&store)
        , m_position(position)
        , m_count(uses)
    {
    }

    iterator_range< const Vertex* > vertices() const { return *this; }

    /// Each edge's target is the next one's source.
    iterator_range< const Edge* > edges() const
    {
        return m_store->edges.get()[m_position];
    }

    /// How many paths of the packing this entry stands for. In `paths()` it
    /// is 1.
    std::uint64_t count() const { return m_count; }

private:
    const detail::mader::path_store< Vertex, Edge >* m_store;
    std::size_t m_position;
    std::uint64_t m_count;
};

namespace detail
{
namespace mader
{

/// The paths of a store, each once or once for each use.
template < class Vertex, class Edge > struct path_view
{
    const path_store< Vertex, Edge >& store;
    bool repeats;

    std::size_t size() const
    {
        return repeats ? store.size : store.totals.get().size();
    }

    mader_path< Vertex, Edge > operator[](std::size_t i) const
    {
        const auto& totals = store.totals.get();
        if (size() != totals.size())
            i = static_cast< std::size_t >(
                std::upper_bound(totals.begin(), totals.end(), i)
                - totals.begin());
        return { store, i,
            repeats ? 1 : totals[i] - (i == 0 ? 0 : totals[i - 1]) };
    }
};
} // namespace mader
} // namespace detail

/// A random-access range of `mader_path`. It shares the result's data, so it
/// may outlive the result.
template < class Vertex, class Edge > class mader_path_range
{
    using view = detail::mader::path_view< Vertex, Edge >;

public:
    using value_type = mader_path< Vertex, Edge >;
    using const_iterator = detail::mader::index_iterator< view, value_type >;
    using iterator = const_iterator;
    using size_type = std::size_t;

    std::size_t size() const { return m_view->size(); }
    bool empty() const { return size() == 0; }
    iterator begin() const { return { *m_view, 0 }; }
    iterator end() const { return { *m_view, size() }; }
    value_type operator[](std::size_t i) const { return (*m_view)[i]; }
    value_type front() const { return (*this)[0]; }
    value_type back() const { return (*this)[size() - 1]; }

private:
    template < class, class, class, class > friend class mader_result;

    explicit mader_path_range(std::shared_ptr< const view > paths)
        : m_view(std::move(paths))
    {
    }

    std::shared_ptr< const view > m_view;
};

/// A `mader_certificate` that can place edges too. An edge that it does not
/// name goes by its ends.
template < class Vertex, class Edge, class Block >
class mader_network_certificate : public mader_certificate< Vertex, Block >
{
public:
    mader_network_certificate() = default;
    explicit mader_network_certificate(
        mader_certificate< Vertex, Block > of_vertices)
        : mader_certificate< Vertex, Block >(std::move(of_vertices))
    {
    }

    const std::vector< Edge >& cut_edges() const& { return m_cut_edges; }
    std::vector< Edge > cut_edges() && { return std::move(m_cut_edges); }

    /// Each with the block of its region.
    const std::vector< std::pair< Edge, Block > >& region_edges() const&
    {
        return m_region_edges;
    }
    std::vector< std::pair< Edge, Block > > region_edges() &&
    {
        return std::move(m_region_edges);
    }

    void add_cut_edge(const Edge& e) { m_cut_edges.push_back(e); }
    void add_region_edge(const Block& block, const Edge& e)
    {
        m_region_edges.emplace_back(e, block);
    }

private:
    std::vector< Edge > m_cut_edges;
    std::vector< std::pair< Edge, Block > > m_region_edges;
};

/// Some vertices and some edges of a graph.
template < class Vertex, class Edge > struct mader_vertices_and_edges
{
    std::vector< Vertex > vertices;
    std::vector< Edge > edges;
};

/// The proof that a packing is shortest, as words that can be stored. Every
/// later release reads them.
using mader_length_proof = std::vector< std::int64_t >;

/// What a `mader_network` answers. It may outlive the network. It never
/// changes, so a copy shares its data, and any number of threads may read it.
/// Its paths, certificate, bottleneck and length are written out when they are
/// first read.
template < class Vertex, class Edge, class Block, class Length >
class mader_result
{
public:
    using vertex_descriptor = Vertex;
    using edge_descriptor = Edge;
    using block_type = Block;
    using length_type = Length;
    using path_range = mader_path_range< Vertex, Edge >;
    using certificate_type = mader_network_certificate< Vertex, Edge, Block >;
    using bottleneck_type = mader_vertices_and_edges< Vertex, Edge >;

    /// No paths, and nothing proved.
    mader_result() = default;
    mader_result(const mader_result&) = default;
    mader_result& operator=(const mader_result&) = default;
    ~mader_result() = default;

    /// The number of paths, where each use counts.
    std::size_t size() const { return m_data->repeated.size(); }
    bool empty() const { return size() == 0; }

    /// False after an early stop, and when `max_paths` is reached.
    bool is_maximum() const { return m_data->is_maximum; }

    /// Each path once for each use, so `size()` in all.
    path_range paths() const
    {
        return path_range({ m_data, &m_data->repeated });
    }

    /// Each path once, with its `count()`.
    path_range distinct_paths() const
    {
        return path_range({ m_data, &m_data->distinct });
    }

    /// Empty unless `is_maximum()`.
    const certificate_type& certificate() const&
    {
        return m_data->certificate.get();
    }
    certificate_type certificate() && { return m_data->certificate.get(); }

    /// The vertices and edges that the certificate's bound counts. No further
    /// path fits unless one of them gains capacity, or something that is closed
    /// or has no capacity gets some.
    const bottleneck_type& bottleneck() const&
    {
        return m_data->bottleneck.get();
    }
    bottleneck_type bottleneck() && { return m_data->bottleneck.get(); }

    /// What the paths use beyond its limit, in order to be `min_paths`. If that
    /// is anything, the result is not `is_maximum()`, and `is_shortest()` says
    /// that no paths share less.
    const bottleneck_type& shared() const& { return m_data->shared.get(); }
    bottleneck_type shared() && { return m_data->shared.get(); }

    /// The total length. Throws `std::overflow_error` if that does not fit,
    /// which only the goal `most` or a stop allows.
    Length length() const { return m_data->length.get(); }

    /// No packing of this size is shorter. Under the goal `most` it is zero,
    /// unless something is shared.
    Length length_bound() const { return m_data->length_bound; }

    /// Whether it is proved that no packing of this size is shorter. In
    /// floating point: by more than 2^-56 of `length()` for each of its edges.
    bool is_shortest() const { return m_data->is_shortest; }

    /// Empty unless `is_shortest()`.
    const mader_length_proof& length_proof() const&
    {
        return m_data->length_proof;
    }
    mader_length_proof length_proof() && { return m_data->length_proof; }

private:
    friend struct detail::mader::result_access;

    struct data : detail::mader::path_store< Vertex, Edge >
    {
        const detail::mader::path_view< Vertex, Edge > repeated { *this, true };
        const detail::mader::path_view< Vertex, Edge > distinct { *this,
            false };
        detail::mader::lazy< certificate_type > certificate;
        detail::mader::lazy< bottleneck_type > bottleneck;
        detail::mader::lazy< bottleneck_type > shared;
        detail::mader::lazy< Length > length;
        Length length_bound = 0;
        mader_length_proof length_proof;
        bool is_maximum = false;
        bool is_shortest = false;

        /// The network's table of edges, and the answer in its ids.
        std::shared_ptr< const void > origin;
        std::shared_ptr< const detail::mader::network_solution > solution;
    };

    explicit mader_result(std::shared_ptr< const data > parts)
        : m_data(std::move(parts))
    {
    }

    std::shared_ptr< const data > m_data = std::make_shared< data >();
};

} // namespace boost

#endif
