// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_TABLE_HPP
#define MADER_BENCH_BLOSSOM_TABLE_HPP

#include "../common/ratios.hpp"
#include "contest.hpp"

#include <algorithm>
#include <cstdio>
#include <vector>

namespace mader_bench
{

/// Prints contests as AsciiDoc. Against peers a ratio is their time over ours,
/// and against a search it is ours over the search's. The cases that are summed
/// up are plotted too, if they have a `race` against peers.
class table
{
public:
    explicit table(bool has_peers)
        : m_has_peers(has_peers)
    {
    }

    void print_head(const char* answer = "Paths") const
    {
        std::printf("[%%autowidth,cols=\"1,4*>%s\",options=\"header\"]\n|===\n"
                    "|Graph, terminals |%s |Our ms |Ratio |First calls%s\n",
            m_has_peers ? ",1" : "", answer, m_has_peers ? " |Best peer" : "");
    }

    void print_row(const contest& c) const
    {
        std::printf("|%-26s |%6zu |%7.1f |%s%6.2f |%6.2f", c.name.c_str(),
            c.ours.answer, c.ours.best * 1e3, c.winner.empty() ? ">" : " ",
            ratio(c, &timing::best), ratio(c, &timing::first));
        std::printf("%s\n", m_has_peers ? (" |" + c.winner).c_str() : "");
    }

    void print_summary(const char* subject,
        const std::vector< contest >& results, const std::string& race) const
    {
        for (const contest& c : results)
            if (m_has_peers && !race.empty())
                plot(race, c.name, ratio(c, &timing::best), c.winner.empty());
        std::printf("* %s, %zu cases: ", subject, results.size());
        print_mean(results, &timing::best);
        std::printf(". First calls: ");
        print_mean(results, &timing::first);
        const auto unfinished = std::count_if(results.begin(), results.end(),
            [](const contest& c) { return c.winner.empty(); });
        if (unfinished != 0)
            std::printf(
                ". The peer ran out of time in %td, which count at the limit",
                unfinished);
        std::printf(".\n");
    }

    /// One row of the table that pools the others.
    void print_pooled(
        const std::string& race, const std::vector< contest >& results) const
    {
        const contest& last = worst(results, &timing::best);
        std::printf("|%s%s |%zu |%.1f |%.1f |%.1f |%.2f |%s\n", race.c_str(),
            m_has_peers ? ", times faster" : ", cost in BFS", results.size(),
            geometric_mean(ratios(results, &timing::best)),
            median(ratios(results, &timing::best)),
            geometric_mean(ratios(results, &timing::first)),
            ratio(last, &timing::best), last.name.c_str());
    }

private:
    /// Picks the best call or the first.
    using call = double timing::*;

    double ratio(const contest& c, call time) const
    {
        return m_has_peers ? 1 / lag(c, time) : lag(c, time);
    }

    std::vector< double > ratios(
        const std::vector< contest >& results, call time) const
    {
        std::vector< double > all;
        all.reserve(results.size());
        for (const contest& c : results)
            all.push_back(ratio(c, time));
        return all;
    }

    static double lag(const contest& c, call time)
    {
        return c.ours.*time / c.rival.*time;
    }

    static const contest& worst(
        const std::vector< contest >& results, call time)
    {
        return *std::max_element(results.begin(), results.end(),
            [&](const contest& a, const contest& b)
            { return lag(a, time) < lag(b, time); });
    }

    void print_mean(const std::vector< contest >& results, call time) const
    {
        const contest& last = worst(results, time);
        std::printf("geometric mean *%.1f*, median %.1f, worst %.2f (%s)",
            geometric_mean(ratios(results, time)),
            median(ratios(results, time)), ratio(last, time),
            last.name.c_str());
        if (m_has_peers)
            std::printf(", slower in %td",
                std::count_if(results.begin(), results.end(),
                    [&](const contest& c) { return lag(c, time) > 1; }));
    }

    bool m_has_peers;
};

} // namespace mader_bench

#endif
