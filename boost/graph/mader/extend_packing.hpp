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
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    auto problem = impl::import_instance(call.view, block);
    impl::claim_check< decltype(call.view) > claim(call.view);
    impl::disjoint_loads loads(problem);
    impl::path_list start;
    claim.read_paths(paths,
        [&](impl::step_list& path, impl::amount count)
        {
            const auto f = impl::check_path(problem, loads, path, count);
            if (!f.is_fault())
                start.push_back(impl::vertices_along(path));
            return f;
        });
    claim.require_valid();
    impl::solution answer = call.run(problem, start);
    const auto covered = impl::covered_by(problem, answer.paths);
    for (const auto& path : start)
        if (!covered[path.front()] || !covered[path.back()])
            impl::internal_error("a covered terminal was lost");
    return impl::export_packing(
        call.view, std::move(problem), std::move(answer));
}

} // namespace boost

#endif
