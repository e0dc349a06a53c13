// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_PEERS_PEERS_HPP
#define MADER_BENCH_PEERS_PEERS_HPP

#include "../common/rows.hpp"

#include <functional>
#include <string>
#include <vector>

// The specialist solvers. Each builds its own graph, times its solve alone, and
// answers with the number of paths. Call them through `isolated`: a solve that
// takes more than `limit` seconds ends the process.

namespace mader_bench
{

struct peer
{
    /// A setting follows in brackets.
    std::string name;
    std::function< timing(const workload&, double limit) > run;
};

/// Every terminal is a block by itself. LEMON's `MaxMatching` is a peer for
/// each start and each of its two searches, which covers what its `run` can
/// pick.
std::vector< peer > lemon_matchings();
timing bgl_edmonds(const workload&, double limit);

/// The blocks are 0 and 1.
timing lemon_preflow(const workload&, double limit);
timing bgl_boykov_kolmogorov(const workload&, double limit);
timing bgl_push_relabel(const workload&, double limit);

/// The same, by a program that doc/performance.adoc describes.
peer outside_flow_solver(const std::string& name, const std::string& program);

/// Any blocks, numbered from 0.
timing cbc_integer_program(const workload&, double limit);

struct capacities
{
    std::vector< std::int64_t > of_vertices;
    std::vector< std::int64_t > of_edges;
};
timing cbc_with_capacities(const workload&, const capacities&, double limit);

// These are told the number of paths, and answer with their least length. They
// are for two blocks, a block per terminal, and any blocks.
std::vector< peer > lemon_min_cost_flows(std::size_t paths);
timing lemon_weighted_matching(
    const workload&, std::size_t paths, double limit);
timing cbc_least_length(const workload&, std::size_t paths, double limit);

/// The best times of some peers on one workload.
struct rival
{
    std::string names;
    std::string fastest;
    timing time;
};

/// The peers that finish must agree.
inline rival best_of(const std::vector< peer >& peers, const workload& w,
    double limit = time_limit)
{
    rival best = { "", "none", { limit, limit, 0, true } };
    for (const peer& p : peers)
    {
        const std::string solver = p.name.substr(0, p.name.find(" ("));
        if (best.names.find(solver) == std::string::npos)
            best.names += (best.names.empty() ? "" : ", ") + solver;
        // A peer that is far behind the best so far need not finish.
        const double patience = (std::min)(limit, 3 * best.time.first + 0.05);
        const auto t = isolated([&] { return p.run(w, patience); });
        if (!t)
            continue;
        require_same(
            best.time, *t, w.name + ", " + best.fastest + " and " + p.name);
        const double first = (std::min)(best.time.first, t->first);
        if (t->best < best.time.best)
        {
            best.time = *t;
            best.fastest = p.name;
        }
        best.time.first = first;
    }
    return best;
}

inline void print_race(const std::string& problem, const workload& w,
    const timing& ours, const rival& theirs)
{
    require_same(ours, theirs.time, w.name + ", we and " + theirs.fastest);
    print_times(
        { problem, theirs.names, w.name }, ours, theirs.time, theirs.fastest);
}

} // namespace mader_bench

#endif
