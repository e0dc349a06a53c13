// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/calls.hpp"
#include "run/library/conversions.hpp"
#include "run/separation.hpp"

#include <boost/graph/mader/extend_packing.hpp>
#include <boost/graph/mader/matroid.hpp>
#include <boost/graph/mader_s_path_packing.hpp>

namespace mader
{

answer solve_plain(
    const context& task, const solve_options& options, search_control control)
{
    answer result = answer_from(boost::mader_s_path_packing(
        task.g, task.blocks(), options.library, monitoring_visitor(control)));
    if (!result.proof)
        return result;

    // The bound counts the cut, and the vertices of regions that share their
    // component with another.
    const std::vector< block_id > place
        = result.proof->places(num_vertices(task.g));
    const separation apart(task, result.proof->cut, place.data());
    for (vertex v = 0; v < place.size(); ++v)
        if (place[v] == certificate::in_cut || apart.meets_another[v])
            result.bottleneck.vertices.push_back(v);
    return result;
}

answer solve_with_chosen_ends(
    const context& task, const solve_options& options, search_control control)
{
    const monitoring_visitor visitor(control);
    if (options.start)
    {
        // Unlike a repair, this promises that covered terminals stay covered.
        std::vector< vertex_list > start;
        for (const counted_path& each : *options.start)
            start.push_back(each.vertices);
        return answer_from(boost::extend_s_path_packing(
            task.g, task.blocks(), start, options.library, visitor));
    }
    if (options.weights)
    {
        answer result = answer_from(boost::weighted_s_path_packing(task.g,
            task.blocks(), options.weights->data(), options.library, visitor));
        result.weights = options.weights;
        return result;
    }
    const auto found = boost::covering_s_path_packing(
        task.g, task.blocks(), *options.cover, options.library, visitor);
    answer result = answer_from(found.packing);
    result.cover = { *options.cover, found.uncovered };
    return result;
}

} // namespace mader
