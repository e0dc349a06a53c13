// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_CONTEST_HPP
#define MADER_BENCH_BLOSSOM_CONTEST_HPP

#include "../peers/peers.hpp"

#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

#include <cmath>
#include <stdexcept>
#include <string>
#include <vector>

namespace mader_bench
{

/// The whole public call: the copy, the search, the check and the result.
inline timing time_ours(const graph& g, const workload& w, double patience = 3)
{
    return time_best(
        [&]
        {
            return w.start.empty()
                ? boost::mader_s_path_packing(g, w.block.data()).size()
                : boost::extend_s_path_packing(g, w.block.data(), w.start)
                      .size();
        },
        patience);
}

/// One workload, solved by us and by a rival.
struct contest
{
    std::string name;
    std::size_t vertices;
    timing ours;
    timing rival;
    /// Empty if no peer finished. Then `rival` holds the time limit.
    std::string winner;
};

/// Each peer that finishes must give our answer.
inline contest against_peers(const workload& w, const timing& ours,
    const std::vector< peer >& peers, double limit)
{
    contest c = { w.name, w.size(), ours, { limit, limit, 0 }, "" };
    for (const peer& p : peers)
    {
        // A peer that is far behind the best so far need not finish.
        const double patience = c.winner.empty()
            ? limit
            : (std::min)(limit, 3 * c.rival.first + 0.05);
        const auto t = isolated([&] { return p.run(w, patience); });
        if (!t)
            continue;
        if (t->answer != c.ours.answer)
            throw std::runtime_error(c.name + ": we find "
                + std::to_string(c.ours.answer) + ", and " + p.name + " finds "
                + std::to_string(t->answer));
        c.rival.first = (std::min)(c.rival.first, t->first);
        if (t->best < c.rival.best)
        {
            c.rival.best = t->best;
            c.winner = p.name;
        }
    }
    return c;
}

/// The rival is the fastest of `peers`, or without peers one breadth-first
/// search.
inline contest hold_contest(
    const workload& w, const std::vector< peer >& peers, double limit)
{
    struct own_run
    {
        timing ours;
        timing search;
    };
    const own_run own = *isolated(
        [&]
        {
            own_run run = {};
            const graph g = w.to_graph();
            run.ours = time_ours(g, w);
            if (peers.empty())
                run.search = time_search(g);
            return run;
        });
    if (peers.empty())
        return { w.name, w.size(), own.ours, own.search, "search" };

    return against_peers(w, own.ours, peers, limit);
}

} // namespace mader_bench

#endif
