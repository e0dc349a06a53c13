// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_START_TERMINAL_PAIRS_HPP
#define BOOST_GRAPH_MADER_DETAIL_START_TERMINAL_PAIRS_HPP

#include <boost/graph/mader/detail/model/progress.hpp>
#include <boost/graph/mader/detail/model/slot_packing.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the degree-one rule has decided about a vertex for good.
enum class fate : std::uint8_t
{
    /// Nothing: the search must deal with it.
    open,
    /// The only neighbour of a leaf. It is paired with the leaf, and belongs in
    /// the cut.
    cut,
    /// A terminal whose neighbours are all cut or in its own block.
    spent
};

using fate_map = id_vector< vertex_id, fate >;

/// Pairs adjacent free terminals, by Karp and Sipser's rule: a leaf goes first.
///
/// The degree of a terminal counts the neighbours that a path could leave it
/// by. Let a leaf's one neighbour be the terminal v. Deleting v costs at most
/// one path, and their pair gains one, so some maximum packing has that pair.
/// This holds until the first pair that is a guess.
class terminal_pairing
{
public:
    terminal_pairing(
        const instance& problem, slot_packing& packing, progress& run)
        : m_problem(problem)
        , m_packing(packing)
        , m_run(run)
        , m_degree(problem.graph.vertex_count(), not_free)
        , m_fate(problem.graph.vertex_count(), fate::open)
    {
    }

    /// Returns the fates that were decided before the first guess.
    fate_map run() &&
    {
        count_degrees();
        pair_leaves();
        m_has_guessed = true;
        for (const vertex_id v : m_problem.graph.vertices())
            if (is_free(v) && m_degree[v] != 0 && !m_run.stopped())
            {
                pair_with_neighbour(v);
                pair_leaves();
            }
        return std::move(m_fate);
    }

private:
    /// A byte per vertex keeps the degrees in cache. `many` never falls.
    enum : std::uint8_t
    {
        many = 253,
        paired,
        not_free
    };

    bool is_free(vertex_id v) const { return m_degree[v] <= many; }

    void count_degrees()
    {
        for (const vertex_id v : m_problem.graph.vertices())
            if (m_problem.is_terminal(v) && !m_packing.is_on_path(v))
            {
                std::size_t degree = 0;
                for (const vertex_id w : m_problem.graph.neighbours(v))
                    degree += m_problem.block[w] != m_problem.block[v];
                set_degree(v, (std::min)(degree, std::size_t(many)));
            }
    }

    void set_degree(vertex_id v, std::size_t degree)
    {
        m_degree[v] = static_cast< std::uint8_t >(degree);
        if (degree == 1)
        {
            m_leaves.push_back(v);
            m_problem.graph.prefetch_row(v);
        }
        else if (degree == 0 && !m_has_guessed)
            m_fate[v] = fate::spent;
    }

    void pair_leaves()
    {
        for (std::size_t next = 0; next != m_leaves.size() && !m_run.stopped();)
        {
            m_problem.graph.prefetch_rows(m_leaves, next);
            const vertex_id leaf = m_leaves[next++];
            if (m_degree[leaf] == 1)
                pair_with_neighbour(leaf);
        }
        m_leaves.clear();
    }

    /// Takes the free neighbour of least degree, if there is one.
    void pair_with_neighbour(vertex_id v)
    {
        vertex_id best = vertex_id::none;
        std::uint8_t least = paired;
        for (const vertex_id w : m_problem.graph.neighbours(v))
            if (m_degree[w] < least && m_problem.block[w] != m_problem.block[v])
            {
                best = w;
                least = m_degree[w];
            }
        if (best == vertex_id::none)
            return;

        const bool is_leaf = m_degree[v] == 1;
        m_degree[v] = m_degree[best] = paired;
        if (!m_has_guessed)
        {
            m_fate[v] = fate::spent;
            m_fate[best] = fate::cut;
        }
        if (!is_leaf)
            lower_neighbours(v);
        lower_neighbours(best);

        const vertex_id path[] = { v, best };
        m_packing.add_path(path, path + 2);
        m_run.found(path, path + 2);
    }

    void lower_neighbours(vertex_id v)
    {
        for (const vertex_id w : m_problem.graph.neighbours(v))
            if (m_degree[w] < many && m_problem.block[w] != m_problem.block[v])
                set_degree(w, m_degree[w] - 1U);
    }

    const instance& m_problem;
    slot_packing& m_packing;
    progress& m_run;
    id_vector< vertex_id, std::uint8_t > m_degree;
    fate_map m_fate;
    std::vector< vertex_id > m_leaves;
    bool m_has_guessed = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
