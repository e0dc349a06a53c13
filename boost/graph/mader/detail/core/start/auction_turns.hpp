// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_TURNS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_START_AUCTION_TURNS_HPP

#include <boost/graph/mader/detail/core/start/auction.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Joins *halves*, which are disjoint loose paths from the terminals, for three
/// or more blocks that lie far apart. Each block has a turn, in which an
/// auction takes the tips of its halves as sources, and those of all others as
/// sinks.
///
/// A path with no end among the sources may be cut in the middle, into two more
/// halves. If both are taken, one path has become two. If neither is, they are
/// joined again.
class auction_turns
{
public:
    /// Each of the `halves` begins at a terminal, and has no other.
    auction_turns(const instance& problem, path_list halves, progress& run)
        : m_problem(problem)
        , m_run(run)
        , m_auction(problem.graph, run, false)
        , m_turns(
              are_shared() ? std::size_t(shared_turns) : problem.block_count)
        , m_halves(std::move(halves))
    {
    }

    path_list run() &&
    {
        const std::size_t most = are_shared() ? m_turns : rounds * m_turns;
        for (std::size_t i = 0, idle = 0;
             i != most && idle != 2 && m_halves.size() > 1 && !m_run.stopped();
             ++i)
        {
            m_turn = i % m_turns;
            const std::size_t before = m_paths.size();
            const auto own = std::count_if(m_halves.begin(), m_halves.end(),
                [&](const auto& half) { return is_source(half.front()); });
            if (own == 0)
                continue;
            if (i < m_turns)
            {
                hold_auction(bidders::all);
                continue;
            }
            // The second half is the first to bid here.
            if (own > 1)
                hold_auction(bidders::every_other);
            hold_auction(bidders::the_rest);
            idle = m_paths.size() == before ? idle + 1 : 0;
        }
        return std::move(m_paths);
    }

private:
    /// Which of the turn's halves bid.
    enum class bidders
    {
        /// In a block's first turn, with the other paths cut. A half that then
        /// finds no sink lies behind a full cut, and is dropped.
        all,
        /// In a later turn, with the paths cut. They take one part each of the
        /// nearest paths,
        every_other,
        /// and with no path cut, these have to take the other parts.
        the_rest
    };

    /// A turn reads the graph several times, so many blocks share a few turns,
    /// and only once. On meshes, three rounds of eight for twelve blocks take
    /// up to 1.6 times as long, and sharing for six up to 1.5 times.
    static constexpr std::size_t few_blocks = 8;
    static constexpr std::size_t shared_turns = 4;
    /// The later rounds save up to half of a call on meshes and layers. A
    /// fourth gains nothing on average, nor does any after two idle turns.
    static constexpr std::size_t rounds = 3;

    bool are_shared() const { return m_problem.block_count > few_blocks; }

    bool is_source(vertex_id t) const
    {
        return number(m_problem.block[t]) % m_turns == m_turn;
    }

    int sources_on(path_list::value_type path) const
    {
        return is_source(path.front()) + is_source(path.back());
    }

    /// Changes nothing if that would leave fewer paths.
    void hold_auction(bidders who)
    {
        m_auction.reset(m_problem);
        m_sources.clear();
        m_cuts.clear();
        path_list paths;
        for (const auto& path : m_paths)
        {
            const int sources = sources_on(path);
            if (sources == 1 || (sources == 0 && who != bidders::the_rest))
            {
                lay_path(path.begin(), path.end());
                continue;
            }
            paths.push_back(path);
            for (const vertex_id v : path)
                m_auction.close(v);
        }
        std::size_t own = 0;
        for (const auto& half : m_halves)
        {
            own += is_source(half.front());
            lay_half(half.begin(), half.end(),
                who != bidders::every_other || own % 2 == 0);
        }
        m_auction.run();
        path_list halves;
        // Blocks that share a turn may still join each other.
        read(paths, halves, who != bidders::all || are_shared());
        if (paths.size() < m_paths.size())
            return;
        m_halves = std::move(halves);
        m_paths = std::move(paths);
    }

    void lay_backwards(const vertex_id* first, const vertex_id* last)
    {
        m_auction.lay(std::make_reverse_iterator(last),
            std::make_reverse_iterator(first));
    }

    void lay_half(const vertex_id* first, const vertex_id* last, bool may_bid)
    {
        if (!is_source(*first))
        {
            lay_backwards(first, last);
            return m_auction.add_sink(last[-1]);
        }
        m_sources.push_back(*first);
        m_auction.lay(first, last);
        may_bid ? m_auction.add_source(last[-1]) : m_auction.close(last[-1]);
    }

    /// The part before `split` runs backwards, and the rest forwards.
    void lay_path(const vertex_id* first, const vertex_id* last)
    {
        const vertex_id* const split = is_source(*first) ? first
            : is_source(last[-1])                        ? last
                                  : first + (last - first) / 2;
        if (split != first)
            lay_backwards(first, split);
        if (split != last)
            m_auction.lay(split, last);
        if (split == first || split == last)
            return m_sources.push_back(split == first ? *first : last[-1]);
        m_cuts.push_back({ split[-1], *split });
        m_auction.add_sink(split[-1]);
        m_auction.add_sink(*split);
    }

    void follow(vertex_id v, buffer< vertex_id >& path) const
    {
        for (path.clear(); v != vertex_id::none; v = m_auction.next(v))
            path.push_back(v);
    }

    /// The half whose tip is this sink. It is empty if the sink was taken, or
    /// if the auction was cut short while it moved the half.
    void read_half(vertex_id sink, buffer< vertex_id >& half) const
    {
        follow(m_auction.previous(sink) == vertex_id::none ? sink
                                                           : vertex_id::none,
            half);
        std::reverse(half.begin(), half.end());
        if (!half.empty() && !m_problem.is_terminal(half[0]))
            half.clear();
    }

    /// A rerouted half may end in another block, so two that were cut apart
    /// need not fit again.
    void read(path_list& paths, path_list& halves, bool keeps_own) const
    {
        buffer< vertex_id > path;
        buffer< vertex_id > other;
        const auto keep = [&](const buffer< vertex_id >& half)
        {
            if (!half.empty())
                halves.push_back(half);
        };
        for (const vertex_id t : m_sources)
        {
            follow(t, path);
            if (path.size() > 1 && m_problem.is_terminal(path.back()))
                paths.push_back(path);
            else if (keeps_own)
                halves.push_back(path);
        }
        for (const auto& half : m_halves)
            if (!is_source(half.front()))
            {
                read_half(half.back(), path);
                keep(path);
            }
        for (const vertex_pair cut : m_cuts)
        {
            read_half(cut.source, path);
            read_half(cut.target, other);
            if (path.empty() || other.empty()
                || m_problem.block[path[0]] == m_problem.block[other[0]])
            {
                keep(path);
                keep(other);
                continue;
            }
            for (; !other.empty(); other.pop_back())
                path.push_back(other.back());
            paths.push_back(path);
        }
    }

    const instance& m_problem;
    progress& m_run;
    auction m_auction;
    std::size_t m_turns;
    std::size_t m_turn = 0;
    path_list m_paths;
    path_list m_halves;
    /// The terminals at which this auction's paths start, and the edges at
    /// which it has cut others.
    buffer< vertex_id > m_sources;
    buffer< vertex_pair > m_cuts;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
