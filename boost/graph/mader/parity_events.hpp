// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_PARITY_EVENTS_HPP
#define BOOST_GRAPH_MADER_PARITY_EVENTS_HPP

#include <boost/assert.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <ostream>

// What the matroid parity engine shows a visitor. The ranges and the matrix in
// an event's argument are valid during that event only.

namespace boost
{
namespace detail
{
namespace mader
{

/// The entries of a matrix, whatever type they are stored in.
class matrix_entries : noncopyable
{
public:
    virtual ~matrix_entries() = default;

    virtual std::uint32_t entry(std::size_t r, std::size_t c) const = 0;
};

} // namespace mader
} // namespace detail

enum class mader_parity_element_kind
{
    /// The two twins that make up an edge's line.
    circle_twin,
    bullet_twin,
    /// The vector of a terminal.
    singleton,
    /// A combination of two twins, which lasts for one search.
    transform
};

/// A vector of the matroid parity problem.
template < class Graph > struct mader_parity_element
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;

    mader_parity_element_kind kind;
    /// For a twin, the ends of its edge: the paper's mu is 1 at `source` and -1
    /// at `target`. For a singleton, its terminal twice. For a transform, those
    /// of its first tip.
    vertex_descriptor source;
    vertex_descriptor target;
    /// Counts the transforms of a search from one. Zero for other elements.
    std::size_t number;
    /// Whether it has a column, and not a row, in this search's matrix.
    bool is_basic;

    /// Whether they are the same element, on whichever side.
    friend bool operator==(
        const mader_parity_element& a, const mader_parity_element& b)
    {
        return a.kind == b.kind && a.source == b.source && a.target == b.target
            && a.number == b.number;
    }
    friend bool operator!=(
        const mader_parity_element& a, const mader_parity_element& b)
    {
        return !(a == b);
    }
};

/// Prints the twins of an edge as `1-2o` and `1-2*`, a singleton as `[1]` and a
/// transform as `T1`. The vertex descriptors must be printable.
template < class Graph >
std::ostream& operator<<(
    std::ostream& out, const mader_parity_element< Graph >& x)
{
    if (x.kind == mader_parity_element_kind::transform)
        return out << 'T' << x.number;
    if (x.kind == mader_parity_element_kind::singleton)
        return out << '[' << x.source << ']';
    return out << x.source << '-' << x.target
               << (x.kind == mader_parity_element_kind::circle_twin ? 'o'
                                                                    : '*');
}

template < class Graph >
using mader_parity_elements
    = iterator_range< const mader_parity_element< Graph >* >;

/// The connected component that the following events belong to.
template < class Graph > struct mader_parity_component
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;

    iterator_range< const vertex_descriptor* > vertices;
    iterator_range< const vertex_descriptor* > terminals;
    /// The paper's theta, for each of `terminals` in turn.
    iterator_range< const std::uint32_t* > theta;
    /// The paper's q.
    std::uint32_t field_order;
};

/// A feasible base B of the component.
template < class Graph > struct mader_parity_base
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    /// E[B]: the edges whose lines are in the base.
    iterator_range< const edge_descriptor* > edges;
    /// T[B]: the terminals whose singletons are in the base.
    iterator_range< const vertex_descriptor* > singletons;
};

/// The dependence matrix D(B). Each twin outside the base has a row, which
/// holds its coordinates in the base.
template < class Graph > class mader_dependence_matrix
{
public:
    /// Only the engine makes one.
    mader_dependence_matrix(mader_parity_elements< Graph > outside,
        mader_parity_elements< Graph > base,
        const detail::mader::matrix_entries& entries)
        : m_rows(outside)
        , m_columns(base)
        , m_entries(&entries)
    {
    }

    mader_parity_elements< Graph > rows() const { return m_rows; }
    mader_parity_elements< Graph > columns() const { return m_columns; }

    /// The entry for `rows()[r]` and `columns()[c]`, from 0 to q - 1, in O(1).
    std::uint32_t operator()(std::size_t r, std::size_t c) const
    {
        BOOST_ASSERT(r < m_rows.size() && c < m_columns.size());
        return m_entries->entry(r, c);
    }

private:
    mader_parity_elements< Graph > m_rows;
    mader_parity_elements< Graph > m_columns;
    const detail::mader::matrix_entries* m_entries;
};

/// A new element on the side of the tips. With c for the matrix's entries, it
/// is c(first_tip, bud) second_tip - c(second_tip, bud) first_tip.
template < class Graph > struct mader_parity_transform
{
    mader_parity_element< Graph > element;
    mader_parity_element< Graph > first_tip;
    mader_parity_element< Graph > second_tip;
    mader_parity_element< Graph > bud;
};

enum class mader_parity_blossom_kind
{
    /// Both twins of a line are adjacent to the scanned element. They become
    /// the tips of a transform.
    degenerate,
    /// Two search paths meet in one element, the bud of a new transform.
    budding,
    /// Two search paths meet in different elements of an older blossom.
    merging
};

/// A blossom step of the Gabow-Stallmann search.
template < class Graph > struct mader_parity_blossom
{
    mader_parity_blossom_kind kind;
    /// The element being scanned, and the adjacent one that caused the step.
    mader_parity_element< Graph > scanned;
    mader_parity_element< Graph > adjacent;
    /// The elements that the step has labelled, in order.
    mader_parity_elements< Graph > labelled;
};

/// The change to the base that gives it one more line.
template < class Graph > struct mader_parity_exchange
{
    /// The augmenting path, from singleton to singleton. With each transform
    /// read as its first tip, its basic elements leave the base and the others
    /// enter.
    mader_parity_elements< Graph > path;
};

} // namespace boost

#endif
