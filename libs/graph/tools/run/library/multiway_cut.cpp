// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/calls.hpp"
#include "run/library/conversions.hpp"
#include "text/input.hpp"

#include <boost/graph/mader/multiway_cut.hpp>

namespace mader
{
answer solve_multiway_cut(
    const context& task, const solve_options& options, search_control control)
try
{
    std::vector< std::uint64_t > weights;
    for (const std::int64_t weight : task.asked->cut_weights->of)
        weights.push_back(library_capacity(weight));
    const auto found = boost::multiway_cut(task.g, task.blocks(),
        weights.data(), options.library, monitoring_visitor(control));
    answer result = answer_from(found.packing, options.lists_paths);
    if (found.vertices)
        result.cut
            = { *found.vertices, found.weight, found.ones, found.halves };
    return result;
}
catch (const std::invalid_argument& error)
{
    throw input_error("no cut separates the terminals ", path_in(error, task),
        ", which are adjacent and in different blocks");
}
catch (const std::domain_error& error)
{
    throw input_error(
        "no cut separates the blocks, since no vertex may be cut on the path "
        + path_in(error, task));
}

} // namespace mader
