// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_ELEMENTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_ELEMENTS_HPP

#include <boost/graph/mader/detail/parity/base.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// The twins of edge e are 2e (circle) and 2e + 1 (bullet). A number for each
/// vertex's singleton follows, and then the transforms of the current search.
enum class element_id : std::uint32_t
{
    none = UINT32_MAX
};

using element_list = std::vector< element_id >;

constexpr element_id circle_of(edge_id e)
{
    return element_id(2 * std::size_t(number(e)));
}
constexpr element_id twin_of(element_id x)
{
    return element_id(number(x) ^ 1U);
}
constexpr element_id bullet_of(edge_id e) { return twin_of(circle_of(e)); }
constexpr edge_id edge_of(element_id twin) { return edge_id(number(twin) / 2); }

/// Where an element stands in the dependence matrix: a basic one has a column,
/// and any other a row.
struct position
{
    std::uint32_t index;
    bool is_basic;
};

/// The elements of one search, and their positions.
class element_table
{
public:
    explicit element_table(const component& part)
        : m_part(part)
        , m_first_singleton(2 * part.graph.edge_count())
        , m_first_transform(m_first_singleton + part.size())
    {
    }

    /// Gives each twin, and each singleton of `base`, its position.
    void arrange(const feasible_base& base, const base_forest& forest)
    {
        m_positions.resize(m_first_transform);
        m_first_tips.clear();
        for (element_list& elements : m_sides)
            elements.clear();

        for (const vertex_id v : forest.order)
            if (forest.nodes[v].depth != 0)
                append_line(mader::edge_of(forest.nodes[v].arc), true);
            else if (base.has_singleton[v])
                append(singleton_of(v), true);
        if (side(true).size() != m_part.dimension())
            internal_error("a base has the wrong size");

        for (const edge_id e : m_part.graph.edges())
            if (!base.has_line[e])
                append_line(e, false);
    }

    element_id add_transform(element_id first_tip)
    {
        const element_id x = m_positions.add({});
        append(x, m_positions[first_tip].is_basic);
        m_first_tips.push_back(first_tip);
        return x;
    }

    std::size_t size() const { return m_positions.size(); }
    position position_of(element_id x) const { return m_positions[x]; }

    /// The elements of the columns, or those of the rows.
    const element_list& side(bool is_basic) const { return m_sides[is_basic]; }

    bool is_twin(element_id x) const { return number(x) < m_first_singleton; }
    bool is_transform(element_id x) const
    {
        return number(x) >= m_first_transform;
    }

    element_id singleton_of(vertex_id t) const
    {
        return element_id(m_first_singleton + number(t));
    }
    vertex_id terminal_of(element_id singleton) const
    {
        return vertex_id(number(singleton) - m_first_singleton);
    }

    /// Counts from zero, in order of creation.
    std::size_t transform_index(element_id x) const
    {
        return number(x) - m_first_transform;
    }

    /// A transform stands for its first tip, and any other element for itself.
    element_id stands_for(element_id x) const
    {
        return is_transform(x) ? m_first_tips[transform_index(x)] : x;
    }

private:
    void append(element_id x, bool is_basic)
    {
        m_positions[x] = { std::uint32_t(side(is_basic).size()), is_basic };
        m_sides[is_basic].push_back(x);
    }

    void append_line(edge_id e, bool is_basic)
    {
        append(circle_of(e), is_basic);
        append(bullet_of(e), is_basic);
    }

    const component& m_part;
    std::size_t m_first_singleton;
    std::size_t m_first_transform;
    id_vector< element_id, position > m_positions;
    std::array< element_list, 2 > m_sides;
    element_list m_first_tips;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
