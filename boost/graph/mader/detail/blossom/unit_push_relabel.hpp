// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_UNIT_PUSH_RELABEL_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_UNIT_PUSH_RELABEL_HPP

#include <boost/graph/mader/detail/events/progress.hpp>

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

/// Disjoint paths from sources to sinks, by push-relabel on a network that is
/// never built.
///
/// A vertex has an entrance and an exit. An exit holds at most one entrance:
/// its own if the vertex is free, or else that of the next vertex on its path.
/// A source has no entrance and a sink no exit. An exit that holds nothing is
/// *active*: it ends a loose path, and pushes to the entrance of least distance
/// label within reach. Whoever held that becomes active in turn. A held
/// entrance stays held.
///
/// A distance label never exceeds the number of pushes that lead from its
/// entrance to an open sink.
class unit_push_relabel
{
public:
    unit_push_relabel(
        const compressed_graph& g, progress& run, bool finds_cut = true)
        : m_graph(g)
        , m_run(run)
        , m_finds_cut(finds_cut)
        , m_infinity(static_cast< std::uint32_t >(g.vertex_count()))
        , m_entrances(g.vertex_count())
        , m_next(g.vertex_count())
        , m_reaches_sink(g.vertex_count(), true)
    {
    }

    /// Frees every non-terminal. No terminal is a source or a sink yet.
    void reset(const instance& problem)
    {
        for (const vertex_id v : m_graph.vertices())
            m_entrances[v].holder = m_next[v]
                = pick(problem.is_terminal(v), vertex_id::none, v);
        m_active.clear();
        m_sinks.clear();
        m_rounds = 0;
    }

    /// Lays `path` from its front to its back, or else the other way.
    void lay(vertex_range path, bool is_forward)
    {
        m_entrances[is_forward ? path.front() : path.back()].holder
            = vertex_id::none;
        for (const vertex_id* v = path.begin(); v + 1 != path.end(); ++v)
        {
            const vertex_id from = v[!is_forward];
            m_next[from] = v[is_forward];
            m_entrances[m_next[from]].holder = from;
        }
    }

    /// Keeps all paths away from `v`, which is neither a source nor a sink.
    void close(vertex_id v) { m_next[v] = vertex_id::none; }

    /// `v` is a terminal, or the end of a loose path.
    void add_source(vertex_id v)
    {
        m_next[v] = vertex_id::none;
        m_active.push_back(v);
    }
    /// Nobody else holds `v`. A free non-terminal loses its exit.
    void add_sink(vertex_id v)
    {
        if (previous(v) == v)
            m_entrances[v].holder = m_next[v] = vertex_id::none;
        m_sinks.push_back(v);
    }

    /// The entrance that `v` holds, and the holder of that of `v`, or `none`.
    vertex_id next(vertex_id v) const { return m_next[v]; }
    vertex_id previous(vertex_id v) const { return m_entrances[v].holder; }

    /// The sinks that were open when the last round began.
    const buffer< vertex_id >& sinks() const { return m_sinks; }

    /// Once a flow that `finds_cut` is over, these tell a minimum cut. It
    /// has the vertices whose exits can reach an open sink and whose entrances
    /// cannot.
    bool exit_reaches_sink(vertex_id v, bool is_sink) const
    {
        return any_of(is_sink, m_reaches_sink[v]);
    }
    bool entrance_reaches_sink(vertex_id v, bool is_sink) const
    {
        const bool is_held = previous(v) != vertex_id::none;
        return any_of(all_of(!is_held, is_sink),
            all_of(is_held, m_reaches_sink[pick(is_held, previous(v), v)]));
    }

    bool is_over() const { return m_active.empty(); }
    bool can_go_on(std::size_t limit) const
    {
        return !is_over() && m_rounds < limit && !m_run.stopped();
    }

    /// A round costs what a phase does, so giving up after this many keeps the
    /// engine's time bound. Ask before the first.
    std::size_t round_limit() const { return 2 * m_active.size() + 16; }

    /// Sets exact labels, and pushes until they have gone stale.
    void run_round()
    {
        ++m_rounds;
        const search_size searched = relabel_all();
        if (m_run.stopped())
            return;
        m_active.keep_if([&](vertex_id v) { return m_reaches_sink[v]; });
        // Pushing gets about as long as the search took, though half as much
        // again makes no difference. An active vertex that is pushed on far
        // more often than the search had levels follows stale labels: without
        // that limit, paths are up to a third longer. Later rounds are more
        // patient.
        push_waves(searched.edges / 3 + m_graph.vertex_count() / 4 + 1,
            4 * m_rounds * searched.levels);
    }

    /// Returns whether the flow `is_over`.
    bool run()
    {
        for (const std::size_t limit = round_limit(); can_go_on(limit);)
            run_round();
        return is_over();
    }

private:
    struct entrance
    {
        std::uint32_t distance;
        vertex_id holder;
    };

    struct search_size
    {
        std::size_t edges;
        std::uint32_t levels;
    };

    std::uint32_t distance(vertex_id v) const
    {
        return m_entrances[v].distance;
    }

    /// Searches back from the open sinks. Unless a cut is wanted, it goes only
    /// half as far again as the furthest active vertex.
    search_size relabel_all()
    {
        for (entrance& e : m_entrances)
            e.distance = m_infinity;
        std::fill(m_reaches_sink.begin(), m_reaches_sink.end(), false);
        m_sinks.keep_if(
            [&](vertex_id v) { return previous(v) == vertex_id::none; });
        search_size searched = { 0, 0 };
        const vertex_id* unreached = m_active.begin();
        std::uint32_t last_level = UINT32_MAX;
        for (m_level = m_sinks; !m_level.empty()
             && searched.levels <= last_level && !m_run.tick(m_level.size());
             ++searched.levels)
        {
            for (const vertex_id v : m_level)
                m_entrances[v].distance = searched.levels;
            searched.edges += step_back();
            while (unreached != m_active.end() && m_reaches_sink[*unreached])
                ++unreached;
            if (!m_finds_cut && unreached == m_active.end())
                last_level = (std::min)(
                    last_level, searched.levels + searched.levels / 2 + 1);
        }
        return searched;
    }

    /// Replaces `m_level` by the entrances whose holders could push to one of
    /// its own. The loops do not branch on what they find, since no processor
    /// could predict it.
    std::size_t step_back()
    {
        std::size_t cost = 0;
        std::size_t count = 0;
        for (std::size_t i = 0; i < m_level.size(); ++i)
        {
            prefetch_rows(m_graph, m_level, i);
            const row around = m_graph.neighbours(m_level[i]);
            cost += around.size() + 1;
            if (m_exits.size() <= count + around.size())
                m_exits.resize(2 * (count + around.size() + 1));
            vertex_id* const exits = m_exits.begin();
            const auto visit = [&](vertex_id v)
            {
                exits[count] = v;
                count += !std::exchange(m_reaches_sink[v], true);
            };
            visit(m_level[i]);
            for (const vertex_id v : around)
                visit(v);
        }

        m_level.resize(count);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < count; ++i)
        {
            const vertex_id held = m_next[m_exits[i]];
            m_level[kept] = held;
            kept += held != vertex_id::none;
        }
        m_level.resize(kept);
        return cost;
    }

    /// Gives each active vertex a push, wave after wave, until either limit is
    /// met.
    void push_waves(std::size_t budget, std::uint64_t waves)
    {
        buffer< vertex_id > stuck;
        for (std::size_t cost = 0; cost < budget && waves-- != 0
             && !m_active.empty() && !m_run.tick(m_active.size());)
        {
            std::size_t kept = 0;
            for (std::size_t i = 0; i < m_active.size(); ++i)
            {
                prefetch_rows(m_graph, m_active, i);
                const vertex_id active = m_active[i];
                const row around = m_graph.neighbours(active);
                cost += around.size() + 1;
                const choice best = nearest(active, around);
                if (distance(best.vertex) == m_infinity)
                {
                    stuck.push_back(active);
                    continue;
                }
                const vertex_id displaced = previous(best.vertex);
                m_entrances[best.vertex] = { best.distance, active };
                m_next[active] = best.vertex;
                if (displaced != vertex_id::none)
                {
                    m_next[displaced] = vertex_id::none;
                    m_active[kept++] = displaced;
                }
            }
            m_active.resize(kept);
        }
        // Only a search gives up on an active vertex, so that the last one
        // finds the cut.
        for (const vertex_id active : stuck)
            m_active.push_back(active);
    }

    struct choice
    {
        vertex_id vertex;
        std::uint32_t distance;
    };

    /// The nearest entrance, and its label once `active` holds it: one more
    /// than that of the next nearest, where `active` would have to go.
    choice nearest(vertex_id active, row around) const
    {
        vertex_id best = active;
        std::uint32_t lowest = distance(active);
        std::uint32_t second = m_infinity - 1;
        for (const vertex_id w : around)
        {
            const std::uint32_t p = distance(w);
            second = (std::min)(second, (std::max)(lowest, p));
            best = p < lowest ? w : best;
            lowest = (std::min)(lowest, p);
        }
        return { best, second + 1 };
    }

    const compressed_graph& m_graph;
    progress& m_run;
    bool m_finds_cut;
    /// The label of an entrance that leads to no open sink.
    std::uint32_t m_infinity;
    id_vector< vertex_id, entrance > m_entrances;
    id_vector< vertex_id, vertex_id > m_next;
    id_vector< vertex_id, bool > m_reaches_sink;

    buffer< vertex_id > m_active;
    buffer< vertex_id > m_sinks;
    std::size_t m_rounds = 0;
    /// The search's frontier, as entrances and as exits.
    buffer< vertex_id > m_level;
    buffer< vertex_id > m_exits;
};

/// Cuts the detours out of paths that push-relabel has let wander. Each vertex
/// steps to the furthest of its path that it is next to.
inline path_list straighten(const compressed_graph& g, const path_list& paths)
{
    const std::vector< vertex_id >& old = path_list_access::items(paths);
    std::vector< vertex_id > items;
    std::vector< std::size_t > ends;
    items.reserve(old.size());
    ends.reserve(paths.size());
    // Positions in `old`. Those of earlier paths are lower, so they never win.
    id_vector< vertex_id, std::uint32_t > position(g.vertex_count(), 0);
    std::uint32_t end = 0;
    for (const auto& path : paths)
    {
        std::uint32_t at = end;
        end += static_cast< std::uint32_t >(path.size());
        for (std::uint32_t i = at; i != end; ++i)
            position[old[i]] = i;
        while (at != end)
        {
            items.push_back(old[at++]);
            for (const vertex_id w : g.neighbours(items.back()))
                at = (std::max)(at, position[w]);
        }
        ends.push_back(items.size());
    }
    return path_list_access::make(std::move(items), std::move(ends));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
