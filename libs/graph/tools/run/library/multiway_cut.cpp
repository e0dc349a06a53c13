// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/calls.hpp"
#include "run/library/conversions.hpp"
#include "run/separation.hpp"
#include "text/input.hpp"

#include <boost/graph/mader/multiway_cut.hpp>

namespace mader
{
namespace
{

// The library would refuse it too, but could not give the vertices' names.
void require_separable(const context& task)
{
    vertex_list removable;
    for (vertex v = 0; v < num_vertices(task.g); ++v)
        if (!task.is_terminal(v) && task.asked->cut_weights->of[v] != no_limit)
            removable.push_back(v);
    if (const auto joined = separation(task, removable).joined)
        throw input_error(concat("no cut separates the terminals ",
            task.name(joined->source), " and ", task.name(joined->target),
            ", which are adjacent, or joined through vertices that may not be "
            "cut, and are in different blocks"));
}

} // namespace

answer solve_multiway_cut(
    const context& task, const solve_options& options, search_control control)
{
    require_separable(task);
    std::vector< std::uint64_t > weights;
    for (const std::int64_t weight : task.asked->cut_weights->of)
        weights.push_back(library_capacity(weight));
    const auto found = boost::multiway_cut(task.g, task.blocks(),
        weights.data(), options.library, monitoring_visitor(control));
    answer result = answer_from(found.packing);
    if (found.vertices)
        result.cut
            = { *found.vertices, found.weight, found.ones, found.halves };
    return result;
}

} // namespace mader
