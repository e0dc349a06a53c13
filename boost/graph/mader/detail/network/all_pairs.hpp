// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_ALL_PAIRS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_ALL_PAIRS_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/mader/detail/network/pipeline.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

using count_table = std::vector< std::vector< std::size_t > >;

/// The most paths from each of some sites to each other, unless the listener stops. Every flow that it rests on is checked.
class all_pairs
{
public:
    all_pairs(capacitated_instance& problem, std::vector< vertex_id > sites, observer& listener, workspace& space)
        : m_problem(problem)
        , m_sites(std::move(sites))
        , m_listener(listener)
, m_space(space)
        , m_counts(m_sites.size(), std::vector< std::size_t >(m_sites.size()))
    {
        problem.block_count = 2;
        problem.min_paths = 0;
    }

    count_table count(mader_disjoint disjoint) &&
    {
        // Limits on edges alone give a cut function, whose counts bound those
        // of paths that share less.
        const bool has_tree
            = !m_problem.is_directed && !m_problem.vertex_capacities && (disjoint == mader_disjoint::edge || !m_problem.edge_capacities);
        if (has_tree)
            count_by_cut_tree();
        if (has_tree && disjoint == mader_disjoint::edge)
            return std::move(m_counts);

        const auto components = biconnected_components_at();
        for (std::size_t i = 0; i != m_sites.size() && !m_listener.has_stopped; ++i)
            for (std::size_t j = 0; j != m_sites.size(); ++j)
            {
                std::size_t& paths = m_counts[i][j];
                const auto& own = components[number(m_sites[i])];
                const auto& other = components[number(m_sites[j])];
                if (j <= i && !m_problem.is_directed)
                    paths = m_counts[j][i];
                else if (has_tree
                    && (disjoint == mader_disjoint::vertex
                        || std::find_first_of(own.begin(), own.end(),
                               other.begin(), other.end())
                            == own.end()))
                    paths = (std::min)(paths, std::size_t(1));
                else if (i != j && (!has_tree || paths > 2))
                    paths = solve(i, j, disjoint).paths.total();
            }
        return std::move(m_counts);
    }

private:
    network_solution solve(
        std::size_t from, std::size_t to, mader_disjoint disjoint)
    {
        m_problem.clear_terminals();
        m_problem.add_terminal(m_sites[from], block_id(0));
        m_problem.add_terminal(m_sites[to], block_id(1));
        m_problem.disjoint = disjoint;
        length_claim< std::intmax_t > unused;
        return answer_question({ m_problem, mader_goal::most, {}, false }, {},
            {}, unused, m_listener, m_space);
    }

    /// Gusfield's form of the Gomory-Hu tree: one flow for each site, to its
    /// parent. A pair has the least count on its way through the tree.
    void count_by_cut_tree()
    {
        std::vector< std::size_t > parent(m_sites.size(), 0);
        for (std::size_t i = 1; i < m_sites.size() && !m_listener.has_stopped; ++i) { const std::size_t p = parent[i];
            network_solution found = solve(i, p, mader_disjoint::edge);
            if (!found.is_maximum) return;
found.proof.make_whole(m_problem.block.size());
            const std::size_t paths = found.paths.total();
            for (std::size_t j = 0; j != m_sites.size(); ++j)
                if (j < i)
                    m_counts[i][j] = m_counts[j][i]
                        = j == p ? paths : (std::min)(paths, m_counts[p][j]);
                else if (parent[j] == p
                    && found.proof.places[m_sites[j]] == region_of(block_id(0)))
                    parent[j] = i;
        }
    }

    /// Those that each vertex lies in. Two vertices in none together are parted
    /// by a third. Two in one have a cycle through both, or else an edge.
    std::vector< std::set< std::size_t > > biconnected_components_at() const
    {
        // BGL's search would give a parallel edge no component.
 adjacency_list< setS, vecS, undirectedS, no_property, std::size_t >
            usable(m_problem.block.size());
        for (const edge_id e : m_problem.graph.edges())
            if (m_problem.width(e) != 0)
                add_edge(number(m_problem.graph.ends(e).source),
                    number(m_problem.graph.ends(e).target), usable);
        biconnected_components(usable, get(edge_bundle, usable));

        std::vector< std::set< std::size_t > > components(
            m_problem.block.size());
        for (const auto e : make_iterator_range(edges(usable)))
            for (const std::size_t v : { source(e, usable), target(e, usable) })
                components[v].insert(usable[e]);
        return components;
    }

    capacitated_instance& m_problem;
    std::vector< vertex_id > m_sites;
    observer& m_listener;
workspace& m_space;
    count_table m_counts;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
