// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_ISOLATING_CUTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_ISOLATING_CUTS_HPP

#include <boost/graph/mader/detail/core/model/slot_packing.hpp>
#include <boost/graph/mader/detail/core/start/auction.hpp>
#include <boost/graph/mader/detail/core/start/straighten.hpp>

#include <algorithm>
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

/// Cuts each block off from the others, and leaves the problem in the *middle*.
///
/// A block's *cell* has the vertices that are nearest to it. One auction finds
/// a minimum cut between each block and the border of its cell, and a *tail*
/// from the block to each vertex of that cut. In the middle, those vertices are
/// the block's terminals, and what lay behind them is gone. Its packings extend
/// by the tails, and its certificates by the cells, so it has the same maximum.
class isolating_cuts
{
public:
    /// The vertices that are `used` count as deleted. If the auction does not
    /// finish, it finds no middle.
    isolating_cuts(const instance& problem,
        const id_vector< vertex_id, bool >& used, progress& run)
        : m_problem(problem)
        , m_cell(problem.block)
    {
        auction flow(problem.graph, run);
        flow.reset(problem);
        const auto is_border = grow_cells(used, flow, run);
        m_is_found = !run.stopped() && flow.run();
        if (m_is_found)
            keep_middle(flow, is_border);
    }

    bool is_found() const { return m_is_found; }
    const instance& middle() const { return m_middle; }

    /// Disjoint paths in the middle, from each terminal to its cell's border.
    const path_list& halves() const { return m_halves; }

    /// The certificate holds only if no vertex was used.
    solution lift(const solution& inner) const
    {
        solution answer { {}, inner.is_maximum, {}, {} };
        // A packing lists its paths in the order that every answer has.
        answer.paths = slot_packing(
            m_problem, straighten(m_problem.graph, with_tails(inner.paths)))
                           .paths();
        if (!inner.is_maximum)
            return answer;
        answer.certificate.resize(m_cell.size());
        answer.odd_hint.assign(m_cell.size(), true);
        // What no terminal reaches needs a region too, or the check would count
        // it with the components that have no hint.
        for (const vertex_id v : m_cell.ids())
            answer.certificate[v] = region_of(
                pick(m_cell[v] == block_id::none, block_id(0), m_cell[v]));
        for (const vertex_id x : m_origin.ids())
        {
            answer.certificate[m_origin[x]] = inner.certificate[x];
            answer.odd_hint[m_origin[x]] = inner.odd_hint[x];
        }
        return answer;
    }

private:
    /// The cell of the used vertices.
    static constexpr block_id deleted()
    {
        return static_cast< block_id >(UINT32_MAX - 1);
    }

    /// Makes the terminals sources and the borders sinks, and returns the
    /// borders. A terminal on a border is neither, since it has nowhere to go.
    id_vector< vertex_id, bool > grow_cells(
        const id_vector< vertex_id, bool >& used, auction& flow, progress& run)
    {
        const compact_graph& g = m_problem.graph;
        id_vector< vertex_id, bool > is_border(g.vertex_count(), false);
        buffer< vertex_id > queue;
        queue.reserve(g.vertex_count() + 1);
        for (const vertex_id v : g.vertices())
            if (used[v])
            {
                m_cell[v] = deleted();
                flow.close(v);
            }
            else
                queue.push_back_if(v, m_problem.is_terminal(v));
        for (std::size_t next = 0; next != queue.size() && !run.tick(); ++next)
        {
            const vertex_id v = queue[next];
            const block_id own = m_cell[v];
            bool meets_another = false;
            for (const vertex_id w : g.neighbours(v))
            {
                const block_id other = m_cell[w];
                m_cell[w] = pick(other == block_id::none, own, other);
                queue.push_back_if(w, other == block_id::none);
                meets_another |= all_of(other != own, other < deleted());
            }
            is_border[v] = meets_another;
            if (m_problem.is_terminal(v) != meets_another)
                meets_another ? flow.add_sink(v) : flow.add_source(v);
        }
        return is_border;
    }

    void keep_middle(
        const auction& flow, const id_vector< vertex_id, bool >& is_border)
    {
        const compact_graph& g = m_problem.graph;
        id_vector< vertex_id, vertex_id > id(g.vertex_count(), vertex_id::none);
        const auto is_kept = [&](vertex_id v)
        {
            return all_of(m_cell[v] != deleted(),
                flow.exit_reaches_sink(v, is_border[v]));
        };
        std::size_t count = 0;
        for (const vertex_id v : g.vertices())
            count += is_kept(v);
        m_origin.reserve(count);
        m_middle.block.reserve(count);
        for (const vertex_id v : g.vertices())
        {
            if (!is_kept(v))
                continue;
            id[v] = m_origin.add(v);
            const bool is_past_cut = flow.entrance_reaches_sink(
                v, all_of(is_border[v], !m_problem.is_terminal(v)));
            m_middle.block.add(pick(is_past_cut, block_id::none, m_cell[v]));
        }
        m_middle.graph = middle_graph(id);
        m_middle.block_count = m_problem.block_count;
        buffer< vertex_id > half;
        for (const vertex_id x : m_origin.ids())
            if (m_middle.is_terminal(x))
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

    compact_graph middle_graph(
        const id_vector< vertex_id, vertex_id >& id) const
    {
        std::vector< std::uint32_t > starts = { 0 };
        std::vector< vertex_id > neighbours;
        starts.reserve(m_origin.size() + 1);
        std::size_t most = 0;
        for (const vertex_id v : m_origin)
            most += m_problem.graph.neighbours(v).size();
        neighbours.reserve(most);
        for (const vertex_id v : m_origin)
        {
            for (const vertex_id w : m_problem.graph.neighbours(v))
                if (id[w] != vertex_id::none)
                    neighbours.push_back(id[w]);
            starts.push_back(static_cast< std::uint32_t >(neighbours.size()));
        }
        return { std::move(starts), std::move(neighbours) };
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
    id_vector< vertex_id, block_id > m_cell;
    /// From the start of each half to its block, in the whole graph.
    path_list m_tails;
    instance m_middle;
    path_list m_halves;
    /// What each vertex of the middle stands for.
    id_vector< vertex_id, vertex_id > m_origin;
    bool m_is_found = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
