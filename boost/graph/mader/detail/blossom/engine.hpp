// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ENGINE_HPP

#include <boost/graph/mader/detail/blossom/join_trees.hpp>
#include <boost/graph/mader/detail/blossom/read_certificate.hpp>
#include <boost/graph/mader/detail/blossom/scheduler.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

inline std::vector< vertex_id > free_terminals(
    const instance& problem, const slot_packing& packing)
{
    std::vector< vertex_id > roots;
    for (const vertex_id v : problem.graph.vertices())
        if (problem.is_terminal(v) && !packing.is_on_path(v))
            roots.push_back(v);
    return roots;
}

/// Runs phases until one finds nothing, and returns its certificate. Returns an
/// empty one if the run is stopped.
template < class Search >
placement run_phases(const instance& problem, slot_packing& packing,
    Search& search, progress& run)
{
    scheduler turns(problem.graph, run);
    while (!run.poll())
    {
        run.start_phase();
        search.clear();
        turns.grow(search, free_terminals(problem, packing));
        packing.apply(search.augmentations());
        run.finish_phase();
        if (!search.has_augmented() && !run.stopped())
            return read_certificate(problem, packing, search.forest());
    }
    return {};
}

inline placement run_phases(
    const instance& problem, slot_packing& packing, progress& run)
{
    blossom_search search(problem.graph.vertex_count(), packing, run);
    return run_phases(problem, packing, search, run);
}

/// The default engine.
inline solution solve_by_blossoms(const instance& problem,
    const path_list& start, spanning_forest forest, progress& run)
{
    slot_packing packing(problem, start);
    if (!run.poll())
        join_trees(problem, forest, packing, run);
    forest = spanning_forest();

    solution answer;
    answer.certificate = run_phases(problem, packing, run);
    answer.is_maximum = !run.stopped();
    answer.paths = packing.paths();
    return answer;
}

/// The certificate of a packing that another engine calls maximum. If the
/// search can augment it, that engine is wrong, and nothing is repaired.
inline placement certify(const instance& problem, const path_list& paths)
{
    observer nobody;
    progress run(problem, paths, paths.size() + 1, nobody);
    slot_packing packing(problem, paths);
    placement certificate = run_phases(problem, packing, run);
    if (run.stopped())
        internal_error("a packing that was called maximum can be augmented");
    return certificate;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
