// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_MATROID_HPP
#define BOOST_GRAPH_MADER_MATROID_HPP

#include <algorithm>
#include <boost/concept/assert.hpp>
#include <boost/graph/mader/detail/related/base_exchange.hpp>
#include <boost/graph/mader/detail/related/call.hpp>
#include <boost/graph/mader/detail/related/cover_proof.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>
#include <cmath>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Weight > bool is_nan(const Weight& w, std::true_type)
{
    return std::isnan(w);
}
template < class Weight > bool is_nan(const Weight&, std::false_type)
{
    return false;
}

/// Weights are compared and never added, so none can overflow or be rounded.
template < class View, class WeightMap >
priorities import_weights(
    const View& view, WeightMap weight, const instance& problem)
{
    BOOST_CONCEPT_ASSERT(
        (ReadablePropertyMapConcept< WeightMap, typename View::vertex_type >));
    using weight_type
        = std::remove_cv_t< typename property_traits< WeightMap >::value_type >;
    using entry = std::pair< weight_type, vertex_id >;

    std::vector< entry > sorted;
    for (const vertex_id v : view.ids())
        if (problem.is_terminal(v))
        {
            sorted.emplace_back(get(weight, view.descriptor(v)), v);
            if (mader::is_nan(sorted.back().first,
                    std::is_floating_point< weight_type >()))
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("the weight of vertex "
                        + std::to_string(number(v)) + " is not a number"));
        }
    std::sort(sorted.begin(), sorted.end(),
        [](const entry& a, const entry& b) { return a.first < b.first; });

    priorities priority(view.size(), 0);
    for (std::size_t i = 1; i < sorted.size(); ++i)
        priority[sorted[i].second] = priority[sorted[i - 1].second]
            + (sorted[i - 1].first < sorted[i].first ? 1 : 0);
    return priority;
}

template < class View, class Vertices >
priorities import_wanted(
    const View& view, const Vertices& terminals, const instance& problem)
{
    priorities wanted(view.size(), 0);
    for (const vertex_id v :
        import_vertices(view, terminals, "the set to cover"))
    {
        if (!problem.is_terminal(v))
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("the set to cover has vertex "
                    + std::to_string(number(v)) + ", which is not a terminal"));
        wanted[v] = 1;
    }
    return wanted;
}

template < class Call >
solution solve_by_priority(
    Call& call, const instance& problem, const priorities& priority)
{
    typename Call::bridge_type events(
        call.view, problem.graph, unwrap_visitor(call.visitor));
    solution answer = solve(problem, path_list(), call.options, events);
    favour(problem, priority, events, answer);
    return answer;
}

} // namespace mader
} // namespace detail

/// Finds, among the maximum packings, one whose covered terminals have the
/// greatest total weight. `weight` is read at terminals only, and its values
/// need only `<`. After an early stop the weight may be less.
///
/// The optional arguments are those of `mader_s_path_packing`. Throws
/// `std::invalid_argument` if a weight is NaN.
template < class Graph, class BlockMap, class WeightMap,
    class Options = mader_options, class... Rest >
detail::mader::packing_for< Graph, BlockMap > weighted_s_path_packing(
    const Graph& g, BlockMap block, WeightMap weight,
    const Options& options = {}, Rest... rest)
{
    using namespace detail::mader;
    auto call = make_call(g, options, std::move(rest)...);
    instance problem = import_instance(call.view, block);
    solution answer = solve_by_priority(
        call, problem, import_weights(call.view, weight, problem));
    return export_packing(
        call.view, block, std::move(problem), std::move(answer));
}

/// What `covering_s_path_packing` found.
template < class Vertex, class Block > struct mader_covering
{
    /// Unless the run stopped early, no packing covers more of the terminals
    /// that were asked for.
    mader_packing< Vertex, Block > packing;

    /// Those that it leaves out, in index order.
    std::vector< Vertex > uncovered;

    bool covers_all() const { return uncovered.empty(); }
};

/// Finds a maximum packing that covers as many of `terminals`, a range of
/// vertex descriptors, as any packing can.
///
/// The optional arguments are those of `mader_s_path_packing`. Throws
/// `std::invalid_argument` if a member of `terminals` is no terminal.
template < class Graph, class BlockMap, class Vertices,
    class Options = mader_options, class... Rest >
mader_covering< detail::mader::vertex_of< Graph >,
    detail::mader::block_value< BlockMap > >
covering_s_path_packing(const Graph& g, BlockMap block,
    const Vertices& terminals, const Options& options = {}, Rest... rest)
{
    using namespace detail::mader;
    auto call = make_call(g, options, std::move(rest)...);
    instance problem = import_instance(call.view, block);
    const priorities wanted = import_wanted(call.view, terminals, problem);
    solution answer = solve_by_priority(call, problem, wanted);

    const auto covered = covered_by(problem, answer.paths);
    std::vector< vertex_id > missed;
    for (const vertex_id v : wanted.ids())
        if (wanted[v] != 0 && !covered[v])
            missed.push_back(v);
    if (answer.is_maximum && !missed.empty())
        require_best_cover(problem, wanted, answer.paths);
    return { export_packing(
                 call.view, block, std::move(problem), std::move(answer)),
        export_vertices(call.view, missed) };
}

} // namespace boost

#endif
