// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_ROWS_HPP
#define MADER_BENCH_COMMON_ROWS_HPP

#include "timing.hpp"

#include <cstdio>
#include <stdexcept>
#include <string>
#include <utility>

// Every benchmark prints the same tab-separated columns, which `mader_report`
// reads.

namespace mader_bench
{

constexpr const char* one_search = "one breadth-first search";
constexpr const char* smaller_graph = "the time at 1/16 of the size";

struct row_title
{
    std::string problem;
    std::string against;
    std::string name;
};

inline void start_row(const row_title& title)
{
    static bool is_first = true;
    if (std::exchange(is_first, false))
        std::puts("problem\tagainst\tcase\tunit\tours\ttheirs\tours_first\t"
                  "theirs_first\tanswer\tfastest_peer");
    std::printf("%s\t%s\t%s\t", title.problem.c_str(), title.against.c_str(),
        title.name.c_str());
}

/// Without a `fastest_peer`, `theirs` is only a yardstick.
inline void print_times(const row_title& title, const timing& ours,
    const timing& theirs, const std::string& fastest_peer = "-")
{
    start_row(title);
    std::printf("ms");
    for (const auto call : { &timing::best, &timing::first })
        for (const timing& t : { ours, theirs })
            std::printf("\t%s%.5g", t.timed_out ? ">" : "", 1e3 * (t.*call));
    std::printf("\t%s\t%s\n",
        ours.answer == 0 ? "-" : std::to_string(ours.answer).c_str(),
        fastest_peer.c_str());
}

inline void print_amounts(
    const row_title& title, const char* unit, double ours, double theirs)
{
    start_row(title);
    std::printf("%s\t%.10g\t%.10g\t-\t-\t-\t-\n", unit, ours, theirs);
}

inline void require_same(
    const timing& a, const timing& b, const std::string& subject)
{
    if (!a.timed_out && !b.timed_out && a.answer != b.answer)
        throw std::runtime_error(subject + ": the answers are "
            + std::to_string(a.answer) + " and " + std::to_string(b.answer));
}

} // namespace mader_bench

#endif
