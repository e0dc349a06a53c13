// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_PROBLEM_HPP
#define MADER_TEST_SUPPORT_PROBLEM_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/detail/graph/import.hpp>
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

    boost::detail::mader::instance to_instance(bool is_numbered = false) const
    {
        using namespace boost::detail::mader;
        boost::detail::mader::edge_list pairs;
        for (const auto& e : edges)
            if (e.first != e.second)
                pairs.add({ vertex_id(e.first), vertex_id(e.second) });

        instance in { compressed_graph(size(), pairs, is_numbered), {}, 0 };
        block_numbering< int > numbering(size());
        in.block.reserve(size());
        for (const int b : block)
            in.block.add(b < 0 ? block_id::none : numbering(b));
        in.block_count = numbering.size();
        return in;
    }
};

inline boost::detail::mader::path_list to_path_list(const paths& packing)
{
    using namespace boost::detail::mader;
    std::vector< vertex_id > items;
    std::vector< std::size_t > ends;
    for (const auto& path : packing)
    {
        for (const std::size_t v : path)
            items.push_back(vertex_id(v));
        ends.push_back(items.size());
    }
    return path_list_access::make(std::move(items), std::move(ends));
}

/// A grid of non-terminals.
inline problem grid(std::size_t width, std::size_t height)
{
    problem p;
    p.block.assign(width * height, -1);
    for (std::size_t v = 0; v < p.size(); ++v)
    {
        if (v % width + 1 < width)
            p.edges.emplace_back(v, v + 1);
        if (v + width < p.size())
            p.edges.emplace_back(v, v + width);
    }
    return p;
}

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
