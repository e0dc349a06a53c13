// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/question.hpp"

#include <boost/range/algorithm/adjacent_find.hpp>
#include <boost/range/algorithm/sort.hpp>

#include <algorithm>

namespace mader
{

std::optional< std::uint32_t > make_set(std::vector< std::uint32_t >& list)
{
    boost::sort(list);
    const auto repeat = boost::adjacent_find(list);
    if (repeat == list.end())
        return std::nullopt;
    list.erase(std::unique(repeat, list.end()), list.end());
    return *repeat;
}

vertices_and_edges& vertices_and_edges::normalise()
{
    make_set(vertices);
    make_set(edges);
    return *this;
}

std::optional< vertex > normalise(end_lists& ends)
{
    make_set(ends.from);
    make_set(ends.to);
    for (const vertex v : ends.from)
        if (has(ends.to, v))
            return v;
    return std::nullopt;
}

void use_as_terminals(const end_lists& ends, instance& problem)
{
    partition& terminals = problem.terminals = {};
    terminals.block_names.add("from");
    terminals.block_names.add("to");
    terminals.block_of.assign(problem.vertices.size(), no_block);
    for (const vertex v : ends.from)
        terminals.block_of[v] = 0;
    for (const vertex v : ends.to)
        terminals.block_of[v] = 1;
    terminals.terminal_count = ends.from.size() + ends.to.size();
}

} // namespace mader
