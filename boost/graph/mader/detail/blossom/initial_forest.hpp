// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_INITIAL_FOREST_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_INITIAL_FOREST_HPP

#include <boost/graph/mader/detail/blossom/greedy_packing.hpp>
#include <boost/graph/mader/detail/graph/breadth_first.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The default engine's initial forest. BGL's breadth-first search grows a tree
/// from each free terminal, through unused vertices. Where trees of two blocks
/// touch, they give an S-path and stop. So the shortest paths come first, and
/// none is ever rerouted.
class greedy_forest
{
public:
    greedy_forest(
        const instance& problem, greedy_packing& packing, progress& run)
        : m_problem(problem)
        , m_packing(packing)
        , m_run(run)
    {
    }

    /// Returns whether there are three or more blocks, and the paths that are
    /// still missing will be crowded.
    bool run() &&
    {
        plant();
        const bool is_watched = m_run.wants(on::forest_edge);
        traverse(
            m_problem.graph, growing_queue(*this),
            [this](step e) { return examine(e); },
            [&](step e)
            {
                m_claims[e.target] = { m_own, e.source };
                if (is_watched)
                    m_run.edge_event(on::forest_edge, { e.source, e.target });
            });
        return m_problem.block_count > 2 && is_crowded();
    }

private:
    /// The first two hold the vertices that no tree has, and those that were
    /// used at the start. They count as stopped.
    enum class tree_id : std::uint32_t
    {
        unclaimed,
        taken
    };

    struct claim
    {
        tree_id tree;
        vertex_id parent;
    };

    /// The search's queue. It passes over the vertices of trees that have
    /// stopped, and runs dry once the search has done enough.
    class growing_queue : public recording_queue
    {
    public:
        explicit growing_queue(greedy_forest& forest)
            : recording_queue(forest.m_problem.graph, forest.m_queue)
            , m_forest(forest)
        {
        }

        bool empty()
        {
            for (; !recording_queue::empty() && m_forest.may_go_on(front());
                 pop())
                if (m_forest.turn_to(top()))
                    return false;
            return true;
        }

    private:
        greedy_forest& m_forest;
    };

    /// The edges of `v` are examined next, if its tree still grows.
    bool turn_to(vertex_id v)
    {
        m_own = m_claims[v].tree;
        m_own_block = m_block[m_own];
        return m_own_block != block_id::none;
    }

    /// Joins the tree to another that it touches, and returns whether it may
    /// claim the target. One that has just stopped does neither.
    bool examine(step e)
    {
        const tree_id other = m_claims[e.target].tree;
        if (other == m_own || m_own_block == block_id::none)
            return false;
        if (m_block[other] != block_id::none && m_block[other] != m_own_block)
            join(e.source, e.target);
        return other == tree_id::unclaimed;
    }

    void plant()
    {
        const std::size_t n = m_problem.graph.vertex_count();
        m_claims.resize(n);
        m_queue.reserve(n + 1);
        for (const vertex_id v : m_problem.graph.vertices())
        {
            const bool is_used = m_packing.is_used(v);
            m_claims[v] = { pick(is_used, tree_id::taken, tree_id::unclaimed),
                vertex_id::none };
            m_queue.push_back_if(v, all_of(!is_used, m_problem.is_terminal(v)));
        }
        m_roots = m_queue.size();
        m_block.assign(2, block_id::none);
        for (const vertex_id v : m_queue)
            m_claims[v].tree = m_block.add(m_problem.block[v]);
    }

    bool may_go_on(std::size_t examined)
    {
        return examined < m_enough && m_packing.size() < m_run.max_paths()
            && !m_run.tick();
    }

    /// The trees of `v` and `w` give a path, and stop.
    void join(vertex_id v, vertex_id w)
    {
        m_own_block = m_block[m_claims[v].tree] = m_block[m_claims[w].tree]
            = block_id::none;

        // Trees are numbered by their roots, so the path starts at its lower
        // end.
        if (m_claims[w].tree < m_claims[v].tree)
            std::swap(v, w);
        m_path.clear();
        for (; v != vertex_id::none; v = m_claims[v].parent)
            m_path.push_back(v);
        std::reverse(m_path.begin(), m_path.end());
        for (; w != vertex_id::none; w = m_claims[w].parent)
            m_path.push_back(w);
        m_packing.add(m_path);
        ++m_paths;
        m_length += m_path.size();

        // The last trees may have no partner, and would flood the graph. So
        // once half have stopped, the search may only double after a path.
        // Among a handful of terminals, that saves up to a third of a call.
        if (4 * m_paths >= m_roots)
            m_enough = 2 * m_queue.size();
    }

    /// Paths are crowded if they would run into each other, and each takes
    /// large trees to find. A wrong guess costs time, and never the answer.
    bool is_crowded() const
    {
        const std::size_t free = m_roots - 2 * m_paths;
        if (m_paths == 0 || free < few_trees)
            return false;
        const auto ratio = [](std::size_t a, std::size_t b)
        { return static_cast< double >(a) / static_cast< double >(b); };
        // If each free terminal had a path of the mean length, one would meet
        // so many others.
        const double length = ratio(m_length, m_paths);
        const double crossings = ratio(free, m_claims.size()) * length * length;
        if (crossings < 1 || !can_pair_more())
            return false;
        std::size_t held = 0;
        for (const vertex_id v : m_queue)
            held += m_block[m_claims[v].tree] == block_id::none;
        return crossings * ratio(held, m_paths) >= crowding;
    }

    /// Whether the trees that have not stopped are of more than one block.
    /// `none` is the largest id.
    bool can_pair_more() const
    {
        const block_id least
            = *std::min_element(m_block.begin(), m_block.end());
        return std::any_of(m_block.begin(), m_block.end(),
            [&](block_id b) { return b != least && b != block_id::none; });
    }

    /// Crossings times the vertices in a path's two trees. From 16 to 24 makes
    /// no difference. With 10 or 32, some families take over twice as long.
    static constexpr double crowding = 20;
    /// So few need only a few phases, which a visitor can follow step by step.
    static constexpr std::size_t few_trees = 16;

    const instance& m_problem;
    greedy_packing& m_packing;
    progress& m_run;
    id_vector< vertex_id, claim > m_claims;
    /// The block of a tree's root, or `none` once it has stopped.
    id_vector< tree_id, block_id > m_block;
    /// The tree whose vertex is being examined, and the same for that.
    tree_id m_own {};
    block_id m_own_block = block_id::none;

    std::size_t m_enough = SIZE_MAX;
    std::size_t m_roots = 0;
    std::size_t m_paths = 0;
    std::size_t m_length = 0;
    buffer< vertex_id > m_queue;
    buffer< vertex_id > m_path;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
