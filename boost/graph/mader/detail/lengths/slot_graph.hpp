// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SLOT_GRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SLOT_GRAPH_HPP

#include <boost/graph/mader/detail/blossom/search_forest.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>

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

namespace weighted
{

/// Whether the packing uses the edge from a terminal to a non-terminal.
struct decision
{
    vertex_id terminal;
    vertex_id next;
    bool is_used;
};

/// The packings that agree with some decisions. Where an edge is used, its
/// terminal moves along it, and must then be covered.
struct subproblem : instance
{
    subproblem(const measured_instance& problem,
        const std::vector< decision >& decisions)
        : instance(problem)
        , lengths(problem.lengths)
        , before(block.size(), vertex_id::none)
    {
        for (const units length : lengths)
            is_open.push_back(length < too_long);
        for (const decision& d : decisions)
        {
            for (const vertex_id& w : graph.neighbours(d.terminal))
                if ((d.is_used || w == d.next)
                    && std::exchange(is_open[graph.position(&w)], false))
                    for (const vertex_id& back : graph.neighbours(w))
                        is_open[graph.position(&back)] &= back != d.terminal;
            if (!d.is_used)
                continue;
            used_length += problem.between(d.terminal, d.next);
            block[d.next] = std::exchange(block[d.terminal], block_id::none);
            before[d.next] = d.terminal;
        }
    }

    /// Whether the terminal `t` has moved.
    bool is_forced(vertex_id t) const { return before[t] != vertex_id::none; }

    const std::vector< units >& lengths;
    /// The vertex that a terminal has moved here from, or `none`.
    id_vector< vertex_id, vertex_id > before;
    /// For each entry of the graph's rows.
    buffer< bool > is_open;
    /// The total of the edges that are decided to be used.
    units used_length = 0;
};

constexpr slot_id out_of(vertex_id v) { return slot_of(v, 0); }
constexpr slot_id in_of(vertex_id v) { return slot_of(v, 1); }

/// Any labelling in which each terminal has its own block gives a relaxation.
struct labelling
{
    id_vector< vertex_id, block_id > label;
    /// The block that each is coupled with, or `none`.
    id_vector< block_id, block_id > partner;
};

/// Gallai's doubled graph, less the edges that a labelling rules out. Every
/// packing is a matching of it that covers the slots of all non-terminals.
/// Costs are twice the lengths, which keeps all prices whole.
class slot_graph
{
public:
    slot_graph(const subproblem& part, labelling labels)
        : m_part(part)
        , m_graph(part.graph)
        , m_kinds(part.is_open.size(), 0)
    {
        relabel(std::move(labels), [](slot_id, slot_id, wide_int) {});
    }

    const subproblem& part() const { return m_part; }
    const labelling& labels() const { return m_labels; }
    std::size_t slot_count() const { return 2 * m_graph.vertex_count(); }

    /// A terminal has no in slot.
    bool has_slot(slot_id s) const
    {
        return side_of(s) == 0 || !m_part.is_terminal(owner(s));
    }

    /// Whether a matching may leave `s` exposed.
    bool is_optional(slot_id s) const
    {
        const vertex_id v = owner(s);
        return m_part.is_terminal(v) && !m_part.is_forced(v);
    }

    /// Whether an edge of an earlier labelling is still there.
    bool keeps(slot_id a, slot_id b) const
    {
        return a == sibling(b)
            || (kinds(owner(a), owner(b)) & kind_of(a, b)) != 0;
    }

    /// Calls `visit(other, cost)` for each edge at `s`.
    template < class Visit > void for_each_edge(slot_id s, Visit visit) const
    {
        const vertex_id v = owner(s);
        if (!m_part.is_terminal(v))
            visit(sibling(s), units(0));
        const unsigned shift = 2 * side_of(s);
        const row neighbours = m_graph.neighbours(v);
        std::size_t arc = m_graph.position(neighbours.first);
        for (const vertex_id w : neighbours)
        {
            const unsigned present = unsigned(m_kinds[arc]) >> shift;
            const units cost = 2 * m_part.lengths[arc++];
            if ((present & out_out) != 0)
                visit(out_of(w), cost);
            if ((present & out_in) != 0)
                visit(in_of(w), cost);
        }
    }

    /// Calls `added(a, b, cost)` for each edge that is new.
    template < class Added > void relabel(labelling labels, Added added)
    {
        m_labels = std::move(labels);
        std::size_t arc = 0;
        for (const vertex_id v : m_graph.vertices())
            for (const vertex_id w : m_graph.neighbours(v))
            {
                const unsigned present = m_part.is_open[arc] ? kinds(v, w) : 0;
                const unsigned fresh = present & ~unsigned(m_kinds[arc]);
                if (fresh != 0 && v < w)
                    for (const slot_id a : { out_of(v), in_of(v) })
                        for (const slot_id b : { out_of(w), in_of(w) })
                            if ((fresh & kind_of(a, b)) != 0)
                                added(a, b, 2 * m_part.lengths[arc]);
                m_kinds[arc++] = static_cast< std::uint8_t >(present);
            }
    }

private:
    enum : unsigned
    {
        out_out = 1,
        out_in = 2,
        in_out = 4,
        in_in = 8
    };

    static unsigned kind_of(slot_id a, slot_id b)
    {
        return 1U << (2 * side_of(a) + side_of(b));
    }

    unsigned kinds(vertex_id v, vertex_id w) const
    {
        const block_id a = m_labels.label[v];
        const block_id b = m_labels.label[w];
        unsigned present = out_in | in_out;
        if (a != b)
        {
            present = m_labels.partner[a] == b ? out_out : present | out_out;
            if (m_labels.partner[a] != block_id::none
                || m_labels.partner[b] != block_id::none)
                present |= in_in;
        }
        if (m_part.is_terminal(v))
            present &= out_out | out_in;
        if (m_part.is_terminal(w))
            present &= out_out | in_out;
        return present;
    }

    const subproblem& m_part;
    const compressed_graph& m_graph;
    labelling m_labels;
    /// For each entry of the graph's rows, which of its four edges exist.
    buffer< std::uint8_t > m_kinds;
};

} // namespace weighted

} // namespace mader
} // namespace detail
} // namespace boost

#endif
