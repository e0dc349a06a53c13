// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_VERIFY_HPP
#define BOOST_GRAPH_MADER_VERIFY_HPP

#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/detail/verify/claims.hpp>
#include <boost/graph/mader/verdict.hpp>

namespace boost
{

/// Checks that `paths`, any range of ranges of vertex or edge descriptors, is a
/// packing. A `mader_certificate` may follow, which must then prove it maximum,
/// and then an index map, by position or by name. Takes linear time.
template < class Graph, class BlockMap, class Paths, class... Rest >
mader_verdict< detail::mader::vertex_of< Graph > > verify_s_path_packing(
    const Graph& g, BlockMap block, const Paths& paths, const Rest&... rest)
{
    namespace impl = detail::mader;
    const auto check = [&](const auto& claimed, auto view)
    {
        auto problem = impl::import_instance(view, block);
        return impl::claim_check< decltype(view) >(view).verify(
            problem, paths, claimed, impl::regions_of(problem.numbering));
    };
    return impl::verify_with(g, check, rest...);
}

} // namespace boost

#endif
