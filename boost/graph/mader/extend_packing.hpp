// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EXTEND_PACKING_HPP
#define BOOST_GRAPH_MADER_EXTEND_PACKING_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/verify/claims.hpp>
#include <boost/graph/mader/packing.hpp>

#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

template < class Call, class BlockMap, class Paths >
auto extend(Call& call, BlockMap block, const Paths& paths)
{
    auto problem = mader::import_instance(call.view, block);
    claim_check< decltype(call.view) > claim(call.view);
    disjoint_loads loads(problem);
    path_list start;
    claim.read_paths(paths,
        [&](step_list& path, amount count)
        {
            const finding f = mader::check_path(problem, loads, path, count);
            if (!f.is_fault())
                start.push_back(vertices_along(path));
            return f;
        });
    claim.require_valid();
    solution answer = call.run(problem, start);
    const auto covered = mader::covered_by(problem, answer.paths);
    for (const auto& path : start)
        if (!covered[path.front()] || !covered[path.back()])
            mader::internal_error("a covered terminal was lost");
    return mader::export_packing(
        call.view, std::move(problem), std::move(answer));
}

} // namespace mader
} // namespace detail

/// Extends the packing `paths`, any range of ranges of vertex or edge
/// descriptors, to a maximum one. Paths may be rerouted, but covered terminals
/// stay covered.
///
/// The optional arguments are those of `mader_s_path_packing`. If `paths` is no
/// packing, throws `std::invalid_argument` with the message that
/// `verify_s_path_packing` gives.
template < class Graph, class BlockMap, class Paths,
    class Options = mader_options, class... Rest >
detail::mader::packing_for< Graph, BlockMap > extend_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths,
    const Options& options = {}, Rest... rest)
{
    auto call = detail::mader::make_call(g, options, std::move(rest)...);
    return detail::mader::extend(call, block, paths);
}

} // namespace boost

#endif
