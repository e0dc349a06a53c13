// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_COMPONENT_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_COMPONENT_HPP

#include <boost/graph/mader/detail/graph/breadth_first.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/graph/mader/detail/parity/field.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// What the paper assumes: a connected simple graph with two blocks or more.
/// Its vertices and its blocks are numbered afresh from zero.
///
/// The graph is numbered. The paper's mu is 1 at an edge's source and -1 at its target.
struct component : instance
{
    /// Each vertex's id in the whole instance.
    id_vector< vertex_id, vertex_id > original;
    std::vector< vertex_id > terminals;
    prime_field field {};

    std::size_t size() const { return original.size(); }
    std::uint32_t theta(vertex_id t) const { return number(block[t]); }

    /// The dimension of W, which is the size of every base.
    std::size_t dimension() const { return 2 * size() - terminals.size(); }
};

/// Finds the components that can hold a path, in O(n + m) time altogether.
class component_splitter
{
public:
    explicit component_splitter(const instance& problem)
        : m_problem(problem)
        , m_vertices(problem.graph.vertex_count())
        , m_local_block(problem.block_count, block_id::none)
    {
    }

    /// The components come in the order of their first terminals, and keep the
    /// order of their vertices.
    std::vector< component > split()
    {
        std::vector< component > parts;
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v) && !m_vertices[v].is_reached)
            collect(v, parts);
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_vertices[v].part != no_part)
                m_vertices[v].local = parts[m_vertices[v].part].original.add(v);
        for (component& part : parts)
        {
            number_blocks(part);
            list_edges(part);
        }
        return parts;
    }

private:
    static constexpr std::uint32_t no_part = UINT32_MAX;

    struct entry
    {
        std::uint32_t part = no_part;
        vertex_id local = vertex_id::none;
        /// The last vertex that was given an edge to this one.
        vertex_id joined_to = vertex_id::none;
        bool is_reached = false;
    };

    /// Adds a part for the component of `terminal`, if that has another block.
    void collect(vertex_id terminal, std::vector< component >& parts)
    {
        buffer< vertex_id > members(1, terminal);
        bool has_two_blocks = false;
        m_vertices[terminal].is_reached = true;
        search_from(m_problem.graph, members, 0,
            [&](step e)
            {
                has_two_blocks |= m_problem.is_terminal(e.target)
                    && m_problem.block[e.target] != m_problem.block[terminal];
                return !std::exchange(m_vertices[e.target].is_reached, true);
            });
        if (!has_two_blocks)
            return;
        for (const vertex_id v : members)
            m_vertices[v].part = std::uint32_t(parts.size());
        parts.emplace_back();
    }

    void number_blocks(component& part)
    {
        part.block.assign(part.size(), block_id::none);
        for (const vertex_id v : part.original.ids())
            if (m_problem.is_terminal(part.original[v]))
            {
                block_id& b = m_local_block[m_problem.block[part.original[v]]];
                if (b == block_id::none)
                    b = make_id< block_id >(part.block_count++);
                part.block[v] = b;
                part.terminals.push_back(v);
            }
        for (const vertex_id t : part.terminals)
            m_local_block[m_problem.block[part.original[t]]] = block_id::none;
        part.field.order = least_prime_above(part.block_count);
    }

    void list_edges(component& part)
    {
        edge_list edges;
        for (const vertex_id v : part.original)
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (v < w && std::exchange(m_vertices[w].joined_to, v) != v)
                    edges.add({ m_vertices[v].local, m_vertices[w].local });
        part.graph = { part.size(), std::move(edges), true };
    }

    const instance& m_problem;
    id_vector< vertex_id, entry > m_vertices;
    id_vector< block_id, block_id > m_local_block;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
