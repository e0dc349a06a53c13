// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/progress.hpp>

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

/// Disjoint paths from sources to sinks, by push-relabel on a network that is
/// never built.
///
/// A vertex has an entrance and an exit. An exit holds at most one entrance:
/// its own if the vertex is free, or else that of the next vertex on its path.
/// A source has no entrance and a sink no exit. An exit that holds nothing is
/// the tip of a loose path, and bids for the cheapest entrance within reach.
/// Whoever held that becomes a tip in turn. A held entrance stays held.
///
/// A price never exceeds the number of bids that lead from its entrance to an
/// open sink.
class auction
{
public:
    auction(const compact_graph& g, progress& run, bool finds_cut = true)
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
        m_tips.clear();
        m_sinks.clear();
        m_rounds = 0;
    }

    /// Lays a path, from its start to its end.
    template < class Iterator > void lay(Iterator first, Iterator last)
    {
        m_entrances[*first].holder = vertex_id::none;
        for (vertex_id v = *first; ++first != last; v = *first)
        {
            m_next[v] = *first;
            m_entrances[*first].holder = v;
        }
    }

    /// Keeps all paths away from `v`, which is neither a source nor a sink.
    void close(vertex_id v) { m_next[v] = vertex_id::none; }

    /// `v` is a terminal, or the end of a loose path.
    void add_source(vertex_id v)
    {
        m_next[v] = vertex_id::none;
        m_tips.push_back(v);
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

    /// Once an auction that `finds_cut` is over, these tell a minimum cut. It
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

    bool is_over() const { return m_tips.empty(); }
    bool can_go_on(std::size_t limit) const
    {
        return !is_over() && m_rounds < limit && !m_run.stopped();
    }

    /// A round costs what a phase does, so giving up after this many keeps the
    /// engine's time bound. Ask before the first.
    std::size_t round_limit() const { return 2 * m_tips.size() + 16; }

    /// Sets exact prices, and bids until they have gone stale.
    void run_round()
    {
        ++m_rounds;
        const search_size searched = reprice();
        if (m_run.stopped())
            return;
        m_tips.keep_if([&](vertex_id v) { return m_reaches_sink[v]; });
        // Bidding gets about as long as the search took, though half as much
        // again makes no difference. A tip that bids far more often than the
        // search had levels follows stale prices: without that limit, paths are
        // up to a third longer. Later rounds are more patient.
        bid(searched.edges / 3 + m_graph.vertex_count() / 4 + 1,
            4 * m_rounds * searched.levels);
    }

    /// Returns whether the auction `is_over`.
    bool run()
    {
        for (const std::size_t limit = round_limit(); can_go_on(limit);)
            run_round();
        return is_over();
    }

private:
    struct entrance
    {
        std::uint32_t price;
        vertex_id holder;
    };

    struct search_size
    {
        std::size_t edges;
        std::uint32_t levels;
    };

    std::uint32_t price(vertex_id v) const { return m_entrances[v].price; }

    /// Searches back from the open sinks. Unless a cut is wanted, it goes only
    /// half as far again as the furthest tip.
    search_size reprice()
    {
        for (entrance& e : m_entrances)
            e.price = m_infinity;
        std::fill(m_reaches_sink.begin(), m_reaches_sink.end(), false);
        m_sinks.keep_if(
            [&](vertex_id v) { return previous(v) == vertex_id::none; });
        search_size searched = { 0, 0 };
        const vertex_id* unreached = m_tips.begin();
        std::uint32_t last_level = UINT32_MAX;
        for (m_level = m_sinks; !m_level.empty()
             && searched.levels <= last_level && !m_run.tick(m_level.size());
             ++searched.levels)
        {
            for (const vertex_id v : m_level)
                m_entrances[v].price = searched.levels;
            searched.edges += step_back();
            while (unreached != m_tips.end() && m_reaches_sink[*unreached])
                ++unreached;
            if (!m_finds_cut && unreached == m_tips.end())
                last_level = (std::min)(
                    last_level, searched.levels + searched.levels / 2 + 1);
        }
        return searched;
    }

    /// Replaces `m_level` by the entrances whose holders could bid for one of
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

    /// Gives each tip a bid, wave after wave, until either limit is met.
    void bid(std::size_t budget, std::uint64_t waves)
    {
        buffer< vertex_id > stuck;
        for (std::size_t cost = 0; cost < budget && waves-- != 0
             && !m_tips.empty() && !m_run.tick(m_tips.size());)
        {
            std::size_t kept = 0;
            for (std::size_t i = 0; i < m_tips.size(); ++i)
            {
                prefetch_rows(m_graph, m_tips, i);
                const vertex_id tip = m_tips[i];
                const row around = m_graph.neighbours(tip);
                cost += around.size() + 1;
                const offer best = cheapest(tip, around);
                if (price(best.vertex) == m_infinity)
                {
                    stuck.push_back(tip);
                    continue;
                }
                const vertex_id loser = previous(best.vertex);
                m_entrances[best.vertex] = { best.price, tip };
                m_next[tip] = best.vertex;
                if (loser != vertex_id::none)
                {
                    m_next[loser] = vertex_id::none;
                    m_tips[kept++] = loser;
                }
            }
            m_tips.resize(kept);
        }
        // Only a search gives up on a tip, so that the last one finds the cut.
        for (const vertex_id tip : stuck)
            m_tips.push_back(tip);
    }

    struct offer
    {
        vertex_id vertex;
        std::uint32_t price;
    };

    /// The cheapest entrance, and its price once `tip` holds it: one more than
    /// the next cheapest, where `tip` would have to go.
    offer cheapest(vertex_id tip, row around) const
    {
        vertex_id best = tip;
        std::uint32_t lowest = price(tip);
        std::uint32_t second = m_infinity - 1;
        for (const vertex_id w : around)
        {
            const std::uint32_t p = price(w);
            second = (std::min)(second, (std::max)(lowest, p));
            best = p < lowest ? w : best;
            lowest = (std::min)(lowest, p);
        }
        return { best, second + 1 };
    }

    const compact_graph& m_graph;
    progress& m_run;
    bool m_finds_cut;
    /// The price of an entrance that leads to no open sink.
    std::uint32_t m_infinity;
    id_vector< vertex_id, entrance > m_entrances;
    id_vector< vertex_id, vertex_id > m_next;
    id_vector< vertex_id, bool > m_reaches_sink;

    buffer< vertex_id > m_tips;
    buffer< vertex_id > m_sinks;
    std::size_t m_rounds = 0;
    /// The search's frontier, as entrances and as exits.
    buffer< vertex_id > m_level;
    buffer< vertex_id > m_exits;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
