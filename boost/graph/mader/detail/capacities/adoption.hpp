// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_ADOPTION_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_ADOPTION_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// `found` was found anew, by a method that has no walks. Unless it is smaller,
/// it takes the place of `known`, of which the run has heard. Its first paths
/// are a rerouting of those, and the rest are reported whole. If that makes the
/// visitor ask to stop, the others are dropped. If it has asked before, none
/// is. A flow comes all at once, unless its paths are wanted.
template < class Solution >
void adopt(
    progress& run, const compressed_graph& g, Solution& known, Solution found)
{
    const auto& paths = found.paths;
    const amount before = known.paths.total();
    if (paths.total() < before)
        return;
    if (paths.is_flow() && !run.wants(on::change))
    {
        run.augmented({}, {}, paths.total() - before);
        return void(known = std::move(found));
    }
    if (run.wants(on::change))
        run.rerouted(
            g, known.paths, paths.first(before), paths.total() != before);

    const bool was_stopped = paths.total() == before || run.poll();
    amount told = before;
    amount end = 0;
    for (std::size_t i = 0; i != paths.size(); ++i)
        for (end += paths.count(i);
             told < end && (was_stopped || !run.stopped());)
        {
            // The use that carries a rerouting comes alone.
            const amount count
                = told == before && told != 0 ? 1 : run.batch(end - told);
            run.found(g, paths[i], count);
            told += count;
        }
    known = told == paths.total() ? std::move(found)
                                  : Solution { paths.first(told) };
}

/// Calls `search(inner)`, which starts from no paths. The visitor follows it if
/// it `has_walks`, and the run has no paths either. Else it is one phase.
template < class Search >
void solve_anew(progress& run, const compressed_graph& g,
    counted_solution& known, bool has_walks, Search search)
{
    const bool is_followed = has_walks && run.size() == 0;
    progress inner(
        run, 0, run.max_paths(), is_followed ? unsigned(on::search) : 0);
    if (is_followed)
        return void(known = search(inner));
    run.start_phase();
    adopt(run, g, known, search(inner));
    run.finish_phase();
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
