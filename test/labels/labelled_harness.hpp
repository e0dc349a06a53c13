// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_LABELS_LABELLED_HARNESS_HPP
#define MADER_TEST_LABELS_LABELLED_HARNESS_HPP

#include "support/harness.hpp"
#include "support/labelled_problem.hpp"

#include <boost/graph/mader/nonzero_paths.hpp>

#include <algorithm>
#include <vector>

// What the tests of non-zero paths share.

namespace mader_test
{

/// Calls `test(p, g, dice)` on random labelled multigraphs.
template < class Test >
void on_labelled_problems(std::size_t count, std::size_t max_size, Test test)
{
    for (std::size_t seed = 0; seed < runs(count); ++seed)
    {
        dice d(seed);
        const labelled_problem p = random_labelled_problem(d, max_size);
        BOOST_TEST_CONTEXT(p) { test(p, p.to_numbered_graph(), d); }
    }
}

/// The size of a packing that has passed the public verifier.
template < class Graph, class Start, class Carry >
std::size_t proved_size(const Graph& g, Start start, Carry carry)
{
    const auto packing = boost::nonzero_path_packing(g, start, carry);
    BOOST_REQUIRE(packing.is_maximum());
    const auto verdict = boost::verify_nonzero_path_packing(
        g, start, carry, packing.paths(), packing.certificate());
    BOOST_REQUIRE_MESSAGE(verdict, verdict.message());
    return packing.size();
}

/// The most non-zero paths, by brute force, where all terminals start at 0 and
/// edge i adds `steps[i]` modulo `modulus`.
inline std::size_t size_in_residues(
    const problem& p, const std::vector< int >& steps, std::size_t modulus)
{
    labelled_problem q = unshifted(p);
    for (int& b : q.block)
        b = (std::min)(b, 0);
    for (std::size_t i = 0; i < steps.size(); ++i)
    {
        permutation& shift = q.shifts[i] = identity(modulus);
        std::rotate(shift.begin(), shift.begin() + steps[i], shift.end());
    }
    return labelled_brute_force(q).most();
}

} // namespace mader_test

#endif
