// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_KARP_SIPSER_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_KARP_SIPSER_HPP

#include <boost/graph/mader/detail/blossom/greedy_packing.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// What the degree-one rule has decided about a vertex for good.
enum class reduction_status : std::uint8_t
{
    /// Nothing: the search must deal with it.
    open,
    /// The only neighbour of a leaf. It is paired with the leaf, and belongs in
    /// the cut.
    cut,
    /// A terminal whose neighbours are all cut or in its own block.
    spent
};

using reduction_map = id_vector< vertex_id, reduction_status >;

/// Pairs adjacent free terminals, by Karp and Sipser's rule: a leaf goes first.
///
/// The degree of a terminal counts the neighbours that a path could leave it
/// by. Let a leaf's one neighbour be the terminal v. Deleting v costs at most
/// one path, and their pair gains one, so some maximum packing has that pair.
/// This holds until the first pair that is a guess.
class terminal_pairing
{
public:
    terminal_pairing(const instance& problem, greedy_packing& packing)
        : m_problem(problem)
        , m_packing(packing)
        , m_degree(problem.graph.vertex_count(), not_free)
        , m_statuses(problem.graph.vertex_count(), reduction_status::open)
    {
    }

    /// Returns the statuses that were decided before the first guess.
    reduction_map run() &&
    {
        count_degrees();
        pair_leaves();
        for (const vertex_id v : m_free)
            m_statuses[v] = pick(
                m_degree[v] == 0, reduction_status::spent, m_statuses[v]);
        m_has_guessed = true;
        for (const vertex_id v : m_free)
            if (m_degree[v] != 0 && m_degree[v] <= many)
            {
                pair_with_neighbour(v);
                pair_leaves();
            }
        return std::move(m_statuses);
    }

private:
    /// A byte per vertex keeps the degrees in cache. `many` never falls.
    enum : std::uint8_t
    {
        many = 254,
        not_free
    };

    /// Where each terminal is a block by itself, this reads no memory, which
    /// saves up to a sixth of a plain matching.
    bool differ(vertex_id v, vertex_id w) const
    {
        return m_all_differ || m_problem.block[v] != m_problem.block[w];
    }

    void count_degrees()
    {
        m_free.reserve(m_degree.size() + 1);
        for (const vertex_id v : m_problem.graph.vertices())
            m_free.push_back_if(v, m_packing.is_free_terminal(v));
        // Blocks are usually numbered as they appear. If their numbers only
        // rise, no two free terminals share one.
        const auto fails_to_rise = [&](vertex_id v, vertex_id w)
        { return m_problem.block[v] >= m_problem.block[w]; };
        m_all_differ
            = std::adjacent_find(m_free.begin(), m_free.end(), fails_to_rise)
            == m_free.end();
        for (const vertex_id v : m_free)
        {
            const row around = m_problem.graph.neighbours(v);
            std::size_t degree = around.size();
            if (!m_all_differ)
                for (const vertex_id w : around)
                    degree -= !differ(v, w);
            m_degree[v] = static_cast< std::uint8_t >(
                (std::min)(degree, std::size_t(many)));
            m_leaves.push_back_if(v, degree == 1);
        }
    }

    /// Works in waves, so that rows can be fetched ahead. Within a wave a
    /// degree may be too high, which does no harm.
    void pair_leaves()
    {
        const compressed_graph& g = m_problem.graph;
        while (!m_leaves.empty() || !m_paired.empty())
        {
            for (std::size_t i = 0; i < m_leaves.size(); ++i)
            {
                prefetch_rows(g, m_leaves, i);
                if (m_degree[m_leaves[i]] == 1)
                    pair_with_neighbour(m_leaves[i]);
            }
            m_leaves.clear();
            for (std::size_t i = 0; i < m_paired.size(); ++i)
            {
                prefetch_rows(g, m_paired, i);
                lower_neighbours(m_paired[i]);
            }
            m_paired.clear();
        }
    }

    /// Takes the free neighbour of least degree, if there is one.
    void pair_with_neighbour(vertex_id v)
    {
        vertex_id best = vertex_id::none;
        unsigned least = not_free;
        for (const vertex_id w : m_problem.graph.neighbours(v))
        {
            unsigned degree = m_degree[w];
            if (!m_all_differ && degree < least && !differ(v, w))
                degree = not_free;
            best = degree < least ? w : best;
            least = (std::min)(least, degree);
        }
        if (best == vertex_id::none)
            return;
        if (m_degree[v] != 1)
            m_paired.push_back(v);
        m_paired.push_back(best);
        m_degree[v] = m_degree[best] = not_free;
        if (!m_has_guessed)
        {
            m_statuses[v] = reduction_status::spent;
            m_statuses[best] = reduction_status::cut;
        }
        m_packing.add(std::array< vertex_id, 2 > { { v, best } });
    }

    void lower_neighbours(vertex_id v)
    {
        std::uint8_t* const degrees = m_degree.begin();
        for (const vertex_id w : m_problem.graph.neighbours(v))
        {
            const unsigned degree = degrees[number(w)];
            if (!m_all_differ && (degree >= many || !differ(v, w)))
                continue;
            degrees[number(w)]
                = static_cast< std::uint8_t >(degree - (degree < many));
            m_leaves.push_back_if(w, degree == 2);
        }
    }

    const instance& m_problem;
    greedy_packing& m_packing;
    id_vector< vertex_id, std::uint8_t > m_degree;
    reduction_map m_statuses;
    /// The terminals that were free at the start.
    buffer< vertex_id > m_free;
    /// Terminals that have come down to one neighbour.
    buffer< vertex_id > m_leaves;
    /// Paired terminals that their neighbours' degrees still count.
    buffer< vertex_id > m_paired;
    bool m_all_differ = false;
    bool m_has_guessed = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
