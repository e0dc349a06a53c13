// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_PHRASES_HPP
#define MADER_OUTPUT_PHRASES_HPP

#include "output/writers.hpp"

#include <string>

namespace mader
{

// How the summary, the tables and the drawing name the parts of an answer.
struct phrases
{
    // "3 disjoint paths", "2 routes"
    std::string number_of_paths() const;

    // " (a, b, ...)", or nothing for no vertices.
    std::string listed(const vertex_list& vertices, std::size_t most = 8) const;

    // "2 vertices (a, b) and 2 edges (c - d, d -[line 7]-> e)"
    std::string items(
        const vertices_and_edges& some, std::size_t most = SIZE_MAX) const;

    // "a - x -[line 7]- b", or "a [red] - x - b [blue]"
    std::string course(const counted_path& one, bool with_blocks = false) const;

    // Of one use of the path.
    std::string length(const counted_path& one) const;

    // `17 by "km"`, or "17 edges"
    std::string total() const;

    // Visits each path as often as it is listed.
    template < typename Visit > void for_each_listed(Visit visit) const
    {
        for (const counted_path& each : result.paths)
            for (auto left = asked.has_counts ? 1 : each.count; left != 0;
                 --left)
                visit(each);
    }

    const instance& problem;
    const answer& result;
    const question& asked = *result.asked;
};

} // namespace mader

#endif
