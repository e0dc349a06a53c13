// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_PROBLEM_HPP
#define MADER_TEST_SUPPORT_PROBLEM_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/detail/boundary/import.hpp>
#include <boost/graph/mader/options.hpp>

#include <cstddef>
#include <ostream>
#include <utility>
#include <vector>

namespace mader_test
{

using graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS >;
using edge_list = std::vector< std::pair< std::size_t, std::size_t > >;
using paths = std::vector< std::vector< std::size_t > >;

/// A multigraph with a block per vertex, which is -1 for a non-terminal.
struct problem
{
    std::vector< int > block;
    edge_list edges;

    std::size_t size() const { return block.size(); }
    graph to_graph() const { return { edges.begin(), edges.end(), size() }; }

    boost::detail::mader::instance to_instance() const
    {
        using namespace boost::detail::mader;
        const graph g = to_graph();
        return import_instance(
            make_view(g, get(boost::vertex_index, g)), block.data());
    }
};

/// Prints an initialiser, so that a failing case can be pasted into a test.
inline std::ostream& operator<<(std::ostream& out, const problem& p)
{
    out << "{ { ";
    for (const int b : p.block)
        out << b << ", ";
    out << "}, { ";
    for (const auto& e : p.edges)
        out << "{ " << e.first << ", " << e.second << " }, ";
    return out << "} }";
}

/// Default options, once for each engine.
inline std::vector< boost::mader_options > both_engines()
{
    std::vector< boost::mader_options > all(2);
    all[1].engine = boost::mader_engine::matroid_parity;
    return all;
}

} // namespace mader_test

#endif
