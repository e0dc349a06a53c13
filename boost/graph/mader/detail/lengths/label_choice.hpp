// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LABEL_CHOICE_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LABEL_CHOICE_HPP

#include <boost/graph/mader/detail/capacities/subproblem.hpp>
#include <boost/graph/mader/detail/graph/scramble.hpp>
#include <boost/graph/mader/detail/lengths/event_queue.hpp>
#include <boost/graph/mader/detail/lengths/flat_matching.hpp>
#include <boost/graph/mader/detail/lengths/nearest_seeds.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

// The choice of labels. It decides how soon the search ends, and never whether
// a bound is true.

namespace boost
{
namespace detail
{
namespace mader
{
namespace weighted
{

/// The paths of a matching. A bad one has both ends in one block.
struct matched_paths
{
    path_list good;
    path_list bad;
};

/// The matching covers every non-terminal. A walk along it ends at a terminal,
/// since that has no second slot to leave by.
inline matched_paths paths_of(
    const subproblem& part, const flat_matching& matching)
{
    matched_paths paths;
    buffer< vertex_id > path;
    for (const vertex_id t : part.block.ids())
    {
        if (!part.is_terminal(t))
            continue;
        path.assign(1, t);
        for (slot_id s = matching.mate[out_of(t)]; s != slot_id::none;
             s = matching.mate[sibling(s)])
            path.push_back(owner(s));
        if (t < path.back())
            (part.block[t] == part.block[path.back()] ? paths.bad : paths.good)
                .push_back(path);
    }
    return paths;
}

/// Couples two blocks, and frees their partners.
inline void couple(labelling& labels, block_id a, block_id b)
{
    for (const block_id old : { labels.partner[a], labels.partner[b] })
        if (old != block_id::none)
            labels.partner[old] = block_id::none;
    labels.partner[a] = b;
    labels.partner[b] = a;
}

/// Each vertex has the block of its nearest terminal.
inline labelling first_labels(const subproblem& part, progress& run)
{
    labelling labels;
    labels.label = part.block;
    std::replace(
        labels.label.begin(), labels.label.end(), block_id::none, block_id(0));
    labels.partner.assign(part.block_count, block_id::none);
    spread_labels(
        part, labels.label, at_terminals(part, 0), 0,
        [&](step, std::size_t arc)
        { return wide_int(part.is_open[arc] ? part.lengths[arc] : too_long); },
        run);
    return labels;
}

/// Chooses each round's labels from the matching of the round before.
class label_chooser
{
public:
    /// How many rounds have passed since the value last rose to a new height.
    std::size_t stalled_rounds() const { return m_stalled; }

    /// The bad paths take their own block, so that they are paths no more.
    /// Every other vertex takes the block of the bad path or terminal that
    /// reaches it with the least slack. So a hub's price drives back its label,
    /// also where no path has come yet.
    labelling next(const slot_graph& g, const flat_matching& matching,
        const matched_paths& paths, wide_int value, progress& run)
    {
        ++m_round;
        m_stalled = value > m_best ? 0 : m_stalled + 1;
        const wide_int lead = next_lead(paths, value, value - m_best);
        m_best = (std::max)(m_best, value);
        // Ties are settled in the low bits, as far as the keys have room.
        int scale = 1 << 16U;
        while (scale > 1 && value * scale > horizon)
            scale /= 2;

        const subproblem& part = g.part();
        const path_list& bad = paths.bad;
        labelling labels = g.labels();
        auto start = at_terminals(part, saturated(lead * scale));
        for (const auto& path : bad)
            for (const vertex_id v : path)
            {
                labels.label[v] = part.block[path.front()];
                start[v] = 0;
            }
        const auto cost = [&](step e, std::size_t arc)
        {
            if (!part.is_open[arc])
                return wide_int(too_long);
            const wide_int slack = matching.slack(out_of(e.source),
                in_of(e.target), 2 * wide_int(part.lengths[arc]));
            // Where many matchings are cheapest, a new label would spoil as
            // many paths as it mends. So ties go to the old one.
            const bool is_new
                = g.labels().label[e.target] != labels.label[e.source];
            return (std::max)(slack, wide_int(0)) * scale + is_new;
        };
        spread_labels(part, labels.label, std::move(start), m_round, cost, run);

        // Two blocks that take turns at being bad are coupled. Where two have
        // most terminals, that saves most rounds. The labels get seven rounds
        // to settle: with three, some graphs take eight times as long.
        const auto some
            = static_cast< std::size_t >(scramble(m_round) % bad.size());
        const block_id b = part.block[bad[some].front()];
        if (m_round % 7 == 4 && b != m_last_bad)
            couple(labels, b, m_last_bad);
        m_last_bad = b;
        return labels;
    }

private:
    /// How far the terminals start behind the bad paths. Without a lead, a
    /// border between distant blocks moves only a little in each round. With
    /// too much, it swings to and fro. So it is at most a quarter of a mean
    /// path, less after each setback, and half of what a bad path last added to
    /// the best value. With only the first or the last limit, some take four
    /// times as long.
    wide_int next_lead(
        const matched_paths& paths, wide_int value, wide_int rise)
    {
        if (m_round == 1)
            m_lead = value / 4 / (paths.good.size() + paths.bad.size());
        else if (rise <= 0)
            m_lead /= 4;
        const wide_int most = rise > 0 ? rise / 2 / paths.bad.size() : 0;
        return (std::min)(m_lead, most);
    }

    std::size_t m_round = 0;
    std::size_t m_stalled = 0;
    wide_int m_best = -1;
    wide_int m_lead = 0;
    block_id m_last_bad = block_id::none;
};

} // namespace weighted
} // namespace mader
} // namespace detail
} // namespace boost

#endif
