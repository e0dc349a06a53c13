// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_ENGINE_HPP

#include <boost/graph/mader/detail/parity/dependence.hpp>
#include <boost/graph/mader/detail/parity/search.hpp>

// Iwata and Kinoshita, "A Faster Deterministic Algorithm for Mader's S-Path
// Packing", arXiv 2411.18292. Algorithms and propositions are cited by their
// numbers there.

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// Adds the load of the base's paths, or takes it away. An augmentation changes
/// the base, so the run nets out all the old paths against all the new ones.
inline void report_paths(
    const component& part, const feasible_base& base, int sign, progress& run)
{
    if (!run.wants(on::change))
        return;
    path_list packing;
    restore_packing(part, base, packing);
    run.add_loads({}, packing, sign);
}

/// The loop of Algorithm 1. It ends when the base has not changed.
///
/// `Matrix` is always `dependence_matrix`. As templates, the search and its
/// events cost a program that never runs this engine little to compile.
template < class Matrix >
void maximize_base(
    const component& part, feasible_base& base, Matrix& matrix, progress& run)
{
    narrator< Matrix > events(part, matrix, run);
    augmenting_search< Matrix > search(part, matrix, events, run);

    events.start_component();
    events.base(base);
    for (bool has_changed = true; has_changed && !run.poll();)
    {
        run.start_phase();
        matrix.compute_dependence(base);
        events.dependence();
        const feasible_base before = base;
        has_changed = search.augment_or_maximum(base);
        if (has_changed)
        {
            events.base(base);
            report_paths(part, before, -1, run);
            report_paths(part, base, 1, run);
            // The augmenting path is one of elements, and no walk in the graph.
            run.augmented(search.covered(), {});
        }
        run.finish_phase();
    }
}

/// Algorithm 1, on one component after another. Once the run is stopped, the
/// rest keep the paths that they started with.
template < class Components >
path_list solve_components(
    const Components& parts, const forest_links& links, progress& run)
{
    path_list packing;
    run.poll();
    for (const auto& part : parts)
    {
        feasible_base base = initialize_base(part, links);
        if (!run.stopped())
        {
            dependence_matrix matrix(part);
            maximize_base(part, base, matrix, run);
        }
        restore_packing(part, base, packing);
    }
    return packing;
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
