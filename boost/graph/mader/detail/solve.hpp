// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_SOLVE_HPP
#define BOOST_GRAPH_MADER_DETAIL_SOLVE_HPP

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/parity/engine.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// The parity engine finds every path. The blossom search only certifies them.
template < class Instance >
solution solve_by_parity(const Instance& problem, const path_list& start,
    std::size_t memory_limit, progress& run)
{
    const auto parts = parity::plan_components(problem, memory_limit);

    solution answer;
    answer.paths = parity::solve_components(
        parts, parity::initial_forest(problem, start, run), run);
    // The blossom search takes a valid packing for granted.
    require_sound(problem, answer);
    answer.is_maximum = !run.stopped();
    if (answer.is_maximum)
        answer.proof = certify(problem, answer.paths);
    return answer;
}

/// Stands for the options of a call that gives none.
struct no_options : mader_options
{
};

/// Extends the valid packing `start` to a maximum one, which is not yet
/// checked. It is a template only so that the parity engine is compiled on
/// demand.
template < class Instance >
solution run_engine(const Instance& problem, const path_list& start,
    const mader_options& options, progress& run)
{
    return options.engine == mader_engine::matroid_parity
        ? solve_by_parity(problem, start, options.memory_limit, run)
        : solve_by_blossoms(problem, start, run, options.greedy_start);
}

/// Names the default engine alone, so that the compiler generates no other.
inline solution run_engine(
    const instance& problem, const path_list& start, no_options, progress& run)
{
    return solve_by_blossoms(problem, start, run);
}

/// The same, with the check.
template < class Options >
solution solve(const instance& problem, const path_list& start,
    const Options& options, observer& listener)
{
    progress run(listener, start.size(), options.max_paths);
    solution answer = run_engine(problem, start, options, run);
    require_sound(problem, answer);
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
