// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_ENGINE_HPP

#include <boost/graph/mader/detail/blossom/phase.hpp>
#include <boost/graph/mader/detail/blossom/read_certificate.hpp>
#include <boost/graph/mader/detail/blossom/search.hpp>
#include <boost/graph/mader/detail/start/join_trees.hpp>
#include <boost/graph/mader/detail/start/terminal_pairs.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Runs phases until one finds nothing or the run is stopped. Fills in all of
/// the answer but its paths. `root_of` is the initial forest's, if there is
/// one.
template < class Search >
solution run_phases(const instance& problem, const fate_map& fates,
    slot_packing& packing, Search&& search, progress& run,
    id_vector< vertex_id, vertex_id > root_of = {})
{
    std::vector< vertex_id > roots;
    for (const vertex_id v : problem.graph.vertices())
        if (fates[v] == fate::cut)
            search.forest().exclude(v);
        else if (problem.is_terminal(v) && fates[v] == fate::open
            && !packing.is_on_path(v))
            roots.push_back(v);

    phase_runner phase(problem, fates, run);
    phase.land().start(std::move(root_of), packing);
    solution answer;
    while (!answer.is_maximum && !run.poll())
    {
        run.start_phase();
        phase.run(search, roots);

        packing.apply(search.augmentations());
        roots.erase(std::remove_if(roots.begin(), roots.end(),
                        [&](vertex_id v) { return packing.is_on_path(v); }),
            roots.end());
        run.finish_phase();
        answer.is_maximum = !search.has_augmented() && !run.stopped();
    }
    if (answer.is_maximum)
        certificate_reader(packing, phase.sleeping_block())
            .read(problem, fates, search.forest(), answer);
    return answer;
}

/// The default engine.
inline solution solve_by_blossoms(
    const instance& problem, const path_list& start, progress& run)
{
    spanning_forest forest = announce_forest(problem, start, run.listener());
    slot_packing packing(problem, start);
    run.poll();
    const fate_map fates = terminal_pairing(problem, packing, run).run();
    join_trees(problem, forest, packing, run);
    // The search can use the memory of the rest of the forest.
    auto root_of = std::exchange(forest, {}).root;

    solution answer = run_phases(problem, fates, packing,
        blossom_search(fates.size(), packing, run), run, std::move(root_of));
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
    const fate_map undecided(problem.graph.vertex_count(), fate::open);
    solution answer = run_phases(problem, undecided, packing,
        blossom_search(undecided.size(), packing, run), run);
    if (!answer.is_maximum)
        internal_error("a packing that was called maximum can be augmented");
    return std::move(answer.certificate);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
