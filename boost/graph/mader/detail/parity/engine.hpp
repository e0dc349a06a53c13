// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_ENGINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_ENGINE_HPP

#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/parity/base.hpp>
#include <boost/graph/mader/detail/parity/dependence.hpp>
#include <boost/graph/mader/detail/parity/memory.hpp>
#include <boost/graph/mader/detail/parity/narrator.hpp>
#include <boost/graph/mader/detail/parity/search.hpp>

#include <cstddef>
#include <utility>
#include <vector>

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

/// Reports each new path to the run. An augmentation changes the base, and the
/// visitor is promised the change to the packing. So all the old paths are
/// given as removed and all the new ones as added, and the run nets them out.
class path_reporter
{
public:
    path_reporter(
        const component& part, const feasible_base& base, progress& run)
        : m_part(part)
        , m_run(run)
    {
        follow(base);
    }

    void augmented(vertex_pair covered, const feasible_base& base)
    {
        follow(base);
        m_run.augmented(covered, m_change);
    }

private:
    void follow(const feasible_base& base)
    {
        if (!m_run.wants_exchanges())
            return;
        path_list packing;
        restore_packing(m_part, base, packing);
        m_change.removed.swap(m_change.added);
        m_change.added.clear();
        for (const auto& path : packing)
            for (const vertex_id* v = path.begin(); v + 1 != path.end(); ++v)
                m_change.added.push_back({ v[0], v[1] });
    }

    const component& m_part;
    progress& m_run;
    exchange m_change;
};

/// The loop of Algorithm 1. It ends when the base has not changed.
///
/// `Matrix` is always `dependence_matrix`. As templates, the search and its
/// events cost a program that never runs this engine little to compile.
template < class Matrix >
void maximize_base(
    const component& part, feasible_base& base, Matrix& matrix, progress& run)
{
    narrator< Matrix > events(part, matrix, run.listener());
    augmenting_search< Matrix > search(part, matrix, events, run);
    path_reporter paths(part, base, run);

    events.start_component();
    events.base(base);
    for (bool has_changed = true; has_changed && !run.poll();)
    {
        run.start_phase();
        matrix.compute_dependence(base);
        events.dependence();
        has_changed = search.augment_or_maximum(base);
        if (has_changed)
        {
            events.base(base);
            paths.augmented(search.covered(), base);
        }
        run.finish_phase();
    }
}

/// The components to solve, each with its field. Throws unless all of them fit
/// in `memory_limit`.
inline std::vector< component > plan_components(
    const instance& problem, std::size_t memory_limit)
{
    std::vector< component > parts = component_splitter(problem).split();
    require_memory(parts, memory_limit);
    return parts;
}

/// Algorithm 1, on one component after another. Once the run is stopped, the
/// rest keep the paths that they started with.
template < class Components >
path_list solve_components(const Components& parts, const path_list& start,
    spanning_forest forest, progress& run)
{
    const forest_links links = link_paths(std::move(forest), start);
    path_list packing;
    run.poll();
    for (const auto& part : parts)
    {
        feasible_base base = initialize_base(part, links);
        if (!run.stopped())
            maximize_base(part, base, *make_dependence_matrix(part), run);
        restore_packing(part, base, packing);
    }
    return packing;
}

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
