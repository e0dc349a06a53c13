// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_CALL_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_CALL_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/labels/labelled_engine.hpp>
#include <boost/graph/mader/detail/labels/nonzero.hpp>
#include <boost/graph/mader/detail/labels/user_labels.hpp>
#include <boost/graph/mader/edge_packing.hpp>

#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

// A labelled problem, from the user's arguments to the user's result.

namespace boost
{
namespace detail
{
namespace mader
{

template < class View, class Labels >
using labelled_packing_for = mader_edge_packing< typename View::vertex_type,
    typename View::edge_type, typename Labels::label >;

inline std::size_t labelled_limit(const mader_options& options)
{
    if (options.engine == mader_engine::matroid_parity)
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "the matroid parity engine cannot pack odd or non-zero paths: its "
            "matrix has no place for a label that changes along an edge. Use "
            "the blossom engine"));
    return options.max_paths;
}

template < class Edges >
labelled_progress::announcer make_announcer(no_bridge<>&, const Edges&)
{
    return {};
}
template < class Bridge, class Edges >
labelled_progress::announcer make_announcer(Bridge& events, const Edges& edges)
{
    return [&](std::size_t size, vertex_pair ends, const step_exchange& change)
    {
        events.augment_by(
            size, ends, change.added, change.removed, std::cref(edges));
    };
}

/// Returns a checked answer.
template < class Call, class Labels >
labelled_solution run_labelled(Call& call, Labels& labels)
{
    const instance& problem = labels.problem();
    typename Call::bridge_type events(call.view, problem.graph, call.visitor());
    labelled_progress run(problem, labels,
        mader::labelled_limit(mader::in_full(call.options)), events,
        mader::make_announcer(events, labels.edges()));
    labelled_solution answer = mader::solve_labelled(problem, labels, run);
    labels.read_starts();
    mader::require_sound(nonzero_judge { problem, labels }, answer);
    return answer;
}

/// Gathers the vertices that have one label into one region.
template < class View, class Labels >
auto export_labelled_certificate(
    const View& view, const Labels& labels, placement places)
{
    using label = typename Labels::label;
    block_numbering< label > numbering(view.size());
    std::vector< const label* > names;
    for (const vertex_id v : view.ids())
        if (is_region(places[v]))
        {
            const label& value = labels(v, block_of(places[v]));
            places[v] = mader::region_of(numbering(value));
            if (names.size() != numbering.size())
                names.push_back(&value);
        }
    return mader::export_regions< label >(view, places, names.size(),
        [&](block_id b) { return *names[number(b)]; });
}

template < class View, class Labels >
labelled_packing_for< View, Labels > export_labelled(
    const View& view, const Labels& labels, labelled_solution answer)
{
    using result = labelled_packing_for< View, Labels >;
    auto paths = path_list_access::transform< typename View::edge_type >(
        std::move(answer.paths), std::cref(labels.edges()));
    if (!answer.is_maximum)
        return result(std::move(paths));
    return result(std::move(paths),
        mader::export_labelled_certificate(
            view, labels, std::move(answer.certificate)));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
