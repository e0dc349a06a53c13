// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_PACKING_HPP
#define BOOST_GRAPH_MADER_PACKING_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/path_list.hpp>
#include <boost/optional/optional.hpp>

#include <cstddef>
#include <utility>

namespace boost
{

namespace detail
{
namespace mader
{

/// Paths that list `Item`, and the proof that there are no more. It owns its
/// data, so it may outlive the graph.
template < class Item, class Vertex, class Block > class basic_packing
{
public:
    using vertex_descriptor = Vertex;
    using block_type = Block;
    using path_list = mader_path_list< Item >;
    using certificate_type = mader_certificate< Vertex, Block >;

    basic_packing() = default;

    /// Without `proof`, the packing is not known to be maximum.
    basic_packing(path_list paths, optional< certificate_type > proof = none)
        : m_paths(std::move(paths))
        , m_is_maximum(proof.has_value())
    {
        if (proof)
            m_certificate = std::move(*proof);
    }

    std::size_t size() const { return m_paths.size(); }
    bool empty() const { return m_paths.empty(); }

    /// False only after an early stop.
    bool is_maximum() const { return m_is_maximum; }

    /// Each path runs from terminal to terminal. A temporary packing hands its
    /// paths over, so a range-based for over `f(...).paths()` is safe.
    const path_list& paths() const& { return m_paths; }
    path_list paths() && { return std::move(m_paths); }

    /// Empty unless `is_maximum()`.
    const certificate_type& certificate() const& { return m_certificate; }
    certificate_type certificate() && { return std::move(m_certificate); }

private:
    path_list m_paths;
    certificate_type m_certificate;
    bool m_is_maximum = false;
};

} // namespace mader
} // namespace detail

/// Vertex-disjoint S-paths, and the proof that there are no more.
template < class Vertex, class Block >
class mader_packing
    : public detail::mader::basic_packing< Vertex, Vertex, Block >
{
public:
    using detail::mader::basic_packing< Vertex, Vertex, Block >::basic_packing;
};

} // namespace boost

#endif
