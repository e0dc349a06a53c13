// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ISOLATING_CUTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ISOLATING_CUTS_HPP

#include <boost/graph/mader/detail/blossom/slot_packing.hpp>
#include <boost/graph/mader/detail/blossom/unit_push_relabel.hpp>
#include <boost/graph/mader/detail/graph/breadth_first.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Cuts each block off from the others, and leaves a *kernel* of the problem.
///
/// A block's Voronoi region has the vertices that are nearest to it. One flow
/// finds a minimum cut between each block and the border of its region, and a
/// *tail* from the block to each vertex of that cut. In the kernel, those
/// vertices are the block's terminals, and what lay behind them is gone. Its
/// packings extend by the tails, and its certificates by the regions, so it has
/// the same maximum.
class isolating_cuts
{
public:
    /// The vertices that are `used` count as deleted. If the flow does not
    /// finish, it finds no kernel.
    isolating_cuts(const instance& problem,
        const id_vector< vertex_id, bool >& used, progress& run)
        : m_problem(problem)
        , m_nearest(problem.block)
    {
        unit_push_relabel flow(problem.graph, run);
        flow.reset(problem);
        const auto is_border = grow_regions(used, flow, run);
        m_is_found = !run.stopped() && flow.run();
        if (m_is_found)
            keep_kernel(flow, is_border);
    }

    bool is_found() const { return m_is_found; }
    const instance& kernel() const { return m_kernel; }

    /// Disjoint paths in the kernel, from each terminal to the border of its
    /// Voronoi region.
    const path_list& halves() const { return m_halves; }

    /// The certificate holds only if no vertex was used.
    solution lift(const solution& inner) const
    {
        solution answer { {}, inner.is_maximum };
        // A packing lists its paths in the order that every answer has.
        answer.paths = slot_packing(
            m_problem, straighten(m_problem.graph, with_tails(inner.paths)))
                           .paths();
        if (!inner.is_maximum)
            return answer;
        answer.proof.places.resize(m_nearest.size());
        answer.proof.odd_hint.assign(m_nearest.size(), true);
        // What no terminal reaches needs a region too, or the check would count
        // it with the components that have no hint.
        for (const vertex_id v : m_nearest.ids())
            answer.proof.places[v] = region_of(pick(
                m_nearest[v] == block_id::none, block_id(0), m_nearest[v]));
        for (const vertex_id x : m_origin.ids())
        {
            answer.proof.places[m_origin[x]] = inner.proof.places[x];
            answer.proof.odd_hint[m_origin[x]] = inner.proof.odd_hint[x];
        }
        return answer;
    }

private:
    /// The nearest block of the used vertices.
    static constexpr block_id deleted()
    {
        return static_cast< block_id >(UINT32_MAX - 1);
    }

    /// Makes the terminals sources and the borders sinks, and returns the
    /// borders. A terminal on a border is neither, since it has nowhere to go.
    id_vector< vertex_id, bool > grow_regions(
        const id_vector< vertex_id, bool >& used, unit_push_relabel& flow,
        progress& run)
    {
        const compressed_graph& g = m_problem.graph;
        id_vector< vertex_id, bool > is_border(g.vertex_count(), false);
        buffer< vertex_id > queue;
        queue.reserve(g.vertex_count() + 1);
        for (const vertex_id v : g.vertices())
            if (used[v])
            {
                m_nearest[v] = deleted();
                flow.close(v);
            }
            else
                queue.push_back_if(v, m_problem.is_terminal(v));
        search_from(g, queue, 0,
            [&](step e)
            {
                const block_id own = m_nearest[e.source];
                block_id& other = m_nearest[e.target];
                is_border[e.source] |= all_of(other != own, other < deleted());
                if (other != block_id::none || run.tick())
                    return false;
                other = own;
                return true;
            });
        for (const vertex_id v : queue)
            if (m_problem.is_terminal(v) != is_border[v])
                is_border[v] ? flow.add_sink(v) : flow.add_source(v);
        return is_border;
    }

    void keep_kernel(const unit_push_relabel& flow,
        const id_vector< vertex_id, bool >& is_border)
    {
        const compressed_graph& g = m_problem.graph;
        id_vector< vertex_id, vertex_id > id(g.vertex_count(), vertex_id::none);
        const auto is_kept = [&](vertex_id v)
        {
            return all_of(m_nearest[v] != deleted(),
                flow.exit_reaches_sink(v, is_border[v]));
        };
        for (const vertex_id v : g.vertices())
        {
            if (!is_kept(v))
                continue;
            id[v] = m_origin.add(v);
            const bool is_past_cut = flow.entrance_reaches_sink(
                v, all_of(is_border[v], !m_problem.is_terminal(v)));
            m_kernel.block.add(pick(is_past_cut, block_id::none, m_nearest[v]));
        }
        m_kernel.graph = kernel_graph(id);
        m_kernel.block_count = m_problem.block_count;
        buffer< vertex_id > half;
        for (const vertex_id x : m_origin.ids())
            if (m_kernel.is_terminal(x))
            {
                half.clear();
                for (vertex_id v = m_origin[x]; v != vertex_id::none;
                     v = flow.next(v))
                    half.push_back(id[v]);
                m_halves.push_back(half);
                half.clear();
                for (vertex_id v = m_origin[x]; v != vertex_id::none;
                     v = flow.previous(v))
                    half.push_back(v);
                m_tails.push_back(half);
            }
    }

    compressed_graph kernel_graph(
        const id_vector< vertex_id, vertex_id >& id) const
    {
        compressed_graph::storage rows;
        for (const vertex_id v : m_origin)
        {
            for (const vertex_id w : m_problem.graph.neighbours(v))
                rows.heads.push_back_if(id[w], id[w] != vertex_id::none);
            rows.end_row();
        }
        return compressed_graph(std::move(rows));
    }

    path_list with_tails(const path_list& parts) const
    {
        id_vector< vertex_id, std::uint32_t > tail_at(m_origin.size());
        for (std::uint32_t i = 0; i != m_halves.size(); ++i)
            tail_at[m_halves[i].front()] = i;
        path_list paths;
        buffer< vertex_id > path;
        for (const auto& part : parts)
        {
            path.clear();
            for (const vertex_id v : m_tails[tail_at[part.front()]])
                path.push_back(v);
            std::reverse(path.begin(), path.end());
            for (const vertex_id* x = part.begin() + 1; x + 1 != part.end();
                 ++x)
                path.push_back(m_origin[*x]);
            for (const vertex_id v : m_tails[tail_at[part.back()]])
                path.push_back(v);
            paths.push_back(path);
        }
        return paths;
    }

    const instance& m_problem;
    /// `none` where no terminal is in reach.
    id_vector< vertex_id, block_id > m_nearest;
    /// From the start of each half to its block, in the whole graph.
    path_list m_tails;
    instance m_kernel;
    path_list m_halves;
    /// What each vertex of the kernel stands for.
    id_vector< vertex_id, vertex_id > m_origin;
    bool m_is_found = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
