// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "labelled_harness.hpp"

#include <cstdint>
#include <string>
#include <vector>

using namespace mader_test;

namespace
{

using edge = numbered_graph::edge_descriptor;

/// A group acts on itself. `times(x, i, is_forward)` multiplies by the element
/// of edge i, or by its inverse. All terminals start at `one`.
template < class Label, class Times >
std::size_t size_in_group(
    const problem& p, const Label& one, const Label& no_terminal, Times times)
{
    std::vector< Label > start;
    for (const int b : p.block)
        start.push_back(b < 0 ? no_terminal : one);
    const numbered_graph g = unshifted(p).to_numbered_graph();
    return proved_size(g, start.data(),
        [&](const edge& e, const decltype(times(one, 0, true))& x)
        { return times(x, g[e], source(e, g) == p.edges[g[e]].first); });
}

std::vector< int > random_steps(const problem& p, std::size_t bound, dice& d)
{
    std::vector< int > steps;
    while (steps.size() < p.edges.size())
        steps.push_back(d.chance(70) ? 0 : static_cast< int >(d.below(bound)));
    return steps;
}

} // namespace

BOOST_AUTO_TEST_SUITE(label_types)

// A path of ten edges sums to less than 32, so a sum is zero modulo 32 only if
// it is zero. Negative sums must not pass for non-terminals.
BOOST_AUTO_TEST_CASE(take_integers_of_any_size)
{
    on_labelled_problems(500, 11,
        [](const problem& p, const numbered_graph&, dice& d)
        {
            const std::vector< int > steps = random_steps(p, 4, d);
            const auto add = [&](auto x, std::size_t i, bool is_forward)
            {
                const std::int64_t step = steps[i] * (std::int64_t(1) << 55);
                return is_forward ? x + step : x - step;
            };
            BOOST_REQUIRE(size_in_group< std::int64_t >(p, 0, -1, add)
                == size_in_residues(p, steps, 32));
        });
}

// Words in one letter and its inverse are the integers again. A word may be
// empty, or be carried as the value of an optional.
BOOST_AUTO_TEST_CASE(take_strings)
{
    on_labelled_problems(300, 11,
        [](const problem& p, const numbered_graph& g, dice& d)
        {
            const std::vector< int > steps = random_steps(p, 2, d);
            const auto append = [&](const edge& e, std::string word)
            {
                const bool is_forward = source(e, g) == p.edges[g[e]].first;
                if (steps[g[e]] == 0)
                    return word;
                if (!word.empty() && word.back() == (is_forward ? 'A' : 'a'))
                    return word.substr(0, word.size() - 1);
                return word + (is_forward ? 'a' : 'A');
            };
            std::vector< boost::optional< std::string > > start;
            for (const int b : p.block)
                start.emplace_back(b >= 0, std::string());
            BOOST_REQUIRE(proved_size(g, start.data(), append)
                == size_in_residues(p, steps, 32));
        });
}

// The six permutations of three things do not commute, and have no hash.
BOOST_AUTO_TEST_CASE(take_permutations)
{
    std::vector< permutation > group(1, identity(3));
    for (permutation next = group[0];
         std::next_permutation(next.begin(), next.end());)
        group.push_back(next);
    const auto times = [](permutation x, const permutation& y, bool is_forward)
    {
        for (int& i : x)
            i = is_forward ? image(y, i) : preimage(y, i);
        return x;
    };
    on_labelled_problems(300, 10,
        [&](labelled_problem p, const numbered_graph&, dice& d)
        {
            const std::vector< int > steps = random_steps(p, 6, d);
            const auto element = [&](std::size_t i)
            { return group[static_cast< std::size_t >(steps[i])]; };
            for (int& b : p.block)
                b = (std::min)(b, 0);
            for (std::size_t i = 0; i < steps.size(); ++i)
            {
                p.shifts[i].clear();
                for (const permutation& x : group)
                    p.shifts[i].push_back(
                        static_cast< int >(std::find(group.begin(), group.end(),
                                               times(x, element(i), true))
                            - group.begin()));
            }
            using label = boost::optional< permutation >;
            BOOST_REQUIRE(
                size_in_group< label >(p, group[0], boost::none,
                    [&](const label& x, std::size_t i, bool is_forward) -> label
                    { return times(*x, element(i), is_forward); })
                == labelled_brute_force(p).most());
        });
}

BOOST_AUTO_TEST_CASE(refuse_a_number_that_a_label_cannot_hold)
{
    const numbered_graph g
        = unshifted({ { 0, 0 }, { { 0, 1 } } }).to_numbered_graph();
    const auto size = [&](auto zero, auto gain)
    {
        const std::vector< decltype(zero) > start(2, zero);
        return boost::nonzero_path_packing(g, start.data(),
            [&](const edge& e, decltype(gain) x)
            { return source(e, g) == 0 ? x + gain : x - gain; })
            .size();
    };
    const auto too_wide = says(
        "carry returns a number that the start map's type cannot hold: a label "
        "that crosses the edge from vertex 0 to vertex 1 needs a wider type");
    BOOST_TEST(size(0, 1LL) == 1U);
    BOOST_CHECK_EXCEPTION(size(0, 1LL << 32), boost::bad_graph, too_wide);
    const boost::optional< int > zero = 0;
    BOOST_TEST(size(zero, 2.0) == 1U);
    for (const double gain : { 0.5, 1e300 })
        BOOST_CHECK_EXCEPTION(size(zero, gain), boost::bad_graph, too_wide);
    BOOST_TEST(size(std::uint8_t(0), -1) == 1U);
    BOOST_TEST(size(std::uint8_t(0), 256) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
