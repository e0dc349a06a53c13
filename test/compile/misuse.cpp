// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

// This compiles as it stands, and each macro makes one mistake.

#ifdef MISUSE_DIRECTED
using direction = boost::bidirectionalS;
#else
using direction = boost::undirectedS;
#endif

#if defined(MISUSE_BOOL)
using block = bool;
#elif defined(MISUSE_DOUBLE)
using block = double;
#else
using block = int;
#endif

std::size_t count_paths(
    const boost::adjacency_list< boost::vecS, boost::vecS, direction >& g,
    const block* blocks)
{
    return boost::mader_s_path_packing(g, blocks).size();
}
