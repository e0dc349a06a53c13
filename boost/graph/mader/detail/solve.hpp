// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SOLVE_HPP
#define BOOST_GRAPH_MADER_DETAIL_SOLVE_HPP

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/check.hpp>
#include <boost/graph/mader/detail/initial_forest.hpp>
#include <boost/graph/mader/detail/progress.hpp>
#include <boost/graph/mader/options.hpp>

#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// Extends the valid packing `start` to a maximum one, and checks the answer.
inline solution solve(const instance& problem, const path_list& start,
    const mader_options& options, observer& listener)
{
    progress run(problem, start, options.max_paths, listener);

    spanning_forest forest = initial_forest(problem, start);
    if (listener.wants().forest)
        listener.forest(forest);

    solution answer = solve_by_blossoms(problem, start, std::move(forest), run);

    require_sound(problem, answer);
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
