// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_PIPELINE_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_PIPELINE_HPP

#include <boost/graph/mader/detail/capacities/unbounded_path.hpp>
#include <boost/graph/mader/detail/lengths/shortening_rounds.hpp>
#include <boost/graph/mader/detail/network/repair.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

// From a question to a checked answer, free of the user's types.

struct network_solution : counted_solution
{
    /// What the certificate counts, where its check has listed that.
    optional< bottleneck > counted;

    /// What is used beyond its limit. An item may come more than once.
    bottleneck shared;
};

/// Everything that a network is asked, bar the lengths.
struct question
{
    const capacitated_instance& problem;
    mader_goal goal;
    const mader_options& options;
    /// Whether the certificate is to list every vertex that it places.
    bool wants_whole_proof;
};

/// Extends `answer` to the most paths, or those of `earlier` that still stand
/// if they are no fewer.
inline void find_most_paths(const question& asked, method chosen,
    const counted_solution& earlier, network_solution& answer, progress& run,
    workspace& space)
{
    const capacitated_instance& problem = asked.problem;
    remains left = find_remains(problem, earlier.paths, run.max_paths(), space);
    adopt< counted_solution >(
        run, problem.graph, answer, { std::move(left.paths) });
    // An answer that touched little of the graph is as quickly found anew. A
    // ball could not cancel an arc against a path that it leaves as it is.
    if (earlier.is_maximum && earlier.proof.is_whole && !problem.is_directed
        && asked.options.greedy_start
        && asked.options.engine == mader_engine::blossom)
        answer.counted = meet_earlier_bound(problem, answer, left.freed,
            earlier.proof, asked.options, run, space);
    most_paths(problem, answer, asked.options, run, space).extend(chosen);
    if (run.stopped())
    {
        answer.is_maximum = false;
        answer.proof = {};
    }
}

/// Every answer passes through here once, in release builds too. A certificate
/// that lists much of the graph is made whole.
inline void check_answer(const question& asked, network_solution& answer,
    bool may_share, workspace& space)
{
    const capacitated_instance& problem = asked.problem;
    certificate& proof = answer.proof;
    const bool is_unchecked = answer.is_maximum && !answer.counted;
    if (is_unchecked
        && (asked.wants_whole_proof || is_nearly_whole(problem, proof)))
        proof.make_whole(problem.block.size());
    if (is_unchecked && proof.is_whole && problem.is_plain())
    {
        require_sound< instance >(problem, answer);
        proof.odd_hint = {};
        return;
    }
    require_packing(
        problem, answer.paths, space, may_share ? &answer.shared : nullptr);
    if (is_unchecked)
    {
        proof.odd_hint = {};
        drop_implied_edges(problem, proof, space);
        answer.counted.emplace();
        require_no_fault(check_listed(
            problem, proof, answer.paths.total(), space, *answer.counted));
    }
    if (answer.counted)
        blame_narrow_ends(problem, *answer.counted);
}

/// The one pipeline: choose a method, find the most paths, shorten them if that
/// is asked, and check. A `claim` about their length has been checked too.
template < class Length >
network_solution answer_question(const question& asked,
    const length_maps< Length >& lengths, const counted_solution& earlier,
    length_claim< Length >& claim, observer& listener, workspace& space)
{
    const capacitated_instance& problem = asked.problem;
    if (asked.options.max_paths == SIZE_MAX && problem.has_capacities())
        require_bounded(problem, space);
    progress run(listener, 0, asked.options.max_paths);
    network_solution answer;
    const method chosen
        = choose_method(problem, asked.goal, asked.options, true);
    if (!run.poll() && chosen == method::shortest_flow)
        claim = find_shortest_flow< wide_int >(
            problem, lengths, asked.options.greedy_start, answer, run, space);
    const auto goes_on
        = [&] { return !claim.is_shortest && !listener.has_stopped; };
    if (goes_on())
        find_most_paths(asked, chosen, earlier, answer, run, space);
    const bool must_share = answer.is_maximum && run.size() != 0
        && run.size() < problem.min_paths;
    if (must_share)
    {
        progress sharing(run, run.size(), problem.min_paths, on::search);
        answer.counted = none;
        claim = find_shortest_flow< penalised_length >(
            problem, lengths, false, answer, sharing, space);
    }
    const bool is_by_flow = claim.is_shortest;
    if (goes_on() && asked.goal != mader_goal::most)
    {
        // The rounds take a valid packing for granted, and check each bound.
        require_packing(problem, answer.paths, space);
        claim
            = shortening_rounds< Length >(problem, lengths, answer, run, space)
                  .run(asked.goal == mader_goal::shortest,
                      asked.options.memory_limit);
    }
    // A change of the paths may still wait for an augmentation to carry it.
    run.rerouted(problem.graph, counted_paths(), counted_paths());
    check_answer(asked, answer, must_share && !answer.is_maximum, space);

    require_shortest(!is_by_flow
        || proves_shortest(
            problem, lengths, answer.paths, must_share, claim.proof, 0, space));

    // A flow's length is added up when it is read, and may then be rounded
    // down. This is more than 2^32 terms could lose.
    if (std::is_floating_point< Length >() && answer.paths.is_flow())
        claim.bound -= claim.bound / (1 << 20);

    // The steps of a shortest flow sum to its length, and those of another to
    // no less. Without capacities the paths are no larger, so there a sum that
    // rounds keeps to their order.
    Length length = claim.bound;
    if (is_by_flow
        || (asked.goal != mader_goal::most
            && !(listener.has_stopped && answer.paths.is_flow())))
        length = lengths.total(problem,
            std::is_integral< Length >() || problem.has_capacities()
                ? answer.paths.pieces()
                : answer.paths);

    // To the visitor, a flow is one round of shortening.
    for (std::size_t round = 0; is_by_flow && round != 2; ++round)
        run.shorten(round, answer.paths.total(), static_cast< double >(length),
            static_cast< double >(length));
    claim.bound = claim.is_shortest ? length : (std::min)(claim.bound, length);
    if (!claim.is_shortest)
        claim.proof = {};
    return answer;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
