// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_CORE_SOLVES_HPP
#define MADER_TEST_CORE_SOLVES_HPP

#include "replay.hpp"

#include <support/problem.hpp>

#include <string>

namespace mader_test
{

/// Three paths at most, and the cheap start finds fewer.
inline problem sample()
{
    return { { 0, 1, 0, 1, 2, 2, 0, -1, -1, -1, -1, -1 },
        { { 0, 7 }, { 7, 1 }, { 2, 7 }, { 0, 8 }, { 8, 9 }, { 9, 3 }, { 4, 10 },
            { 10, 5 }, { 10, 11 }, { 11, 6 }, { 8, 11 } } };
}

/// Does an exception's message hold this text?
struct mentions
{
    std::string text;
    bool operator()(const std::exception& e) const
    {
        return std::string(e.what()).find(text) != std::string::npos;
    }
};

/// Solves under both engines with a visitor, and verifies the results.
template < class Graph, class BlockMap, class IndexMap >
void check_solves(
    const Graph& g, BlockMap block, IndexMap index, std::size_t maximum)
{
    for (const auto& options : both_engines())
    {
        replay< Graph > events;
        const auto packing = boost::mader_s_path_packing(
            g, block, options, std::ref(events), index);
        BOOST_TEST(packing.size() == maximum);
        BOOST_TEST(packing.is_maximum());
        BOOST_TEST(events.ends_with(packing.paths()));
        const auto verdict = boost::verify_s_path_packing(
            g, block, packing.paths(), packing.certificate(), index);
        BOOST_TEST(bool(verdict), verdict.message());
    }
}

template < class Graph, class BlockMap >
void check_solves(const Graph& g, BlockMap block, std::size_t maximum)
{
    check_solves(g, block, get(boost::vertex_index, g), maximum);
    BOOST_TEST(boost::mader_s_path_packing(g, block).size() == maximum);
}

} // namespace mader_test

#endif
