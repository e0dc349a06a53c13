// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/mader/detail/lengths/branch_and_bound.hpp>

#include "least_lengths.hpp"
#include "support/random_problem.hpp"
#include "support/runs.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <numeric>

using namespace mader_test;
namespace engine = boost::detail::mader;
using engine::length_proof;
using engine::units;

namespace
{

/// Stops the run at a chosen question.
struct stopper : engine::observer
{
    explicit stopper(std::size_t at = SIZE_MAX)
        : observer(engine::on::stop)
        , patience(at)
    {
    }

    bool should_stop() override { return questions++ == patience; }

    std::size_t patience;
    std::size_t questions = 0;
};

struct outcome
{
    units length;
    units bound;
    length_proof proof;
    engine::path_list paths;

    bool has_branched() const
    {
        return proof.size() > 1 && proof[1] == engine::proof_word::branch;
    }
    bool has_couples() const
    {
        return proof.size() > 2 && !has_branched() && proof[2] != 0;
    }
};

/// A problem with lengths, times `scale`, and a first packing.
struct task
{
    task(const problem& p, const numbers& length,
        std::size_t max_paths = SIZE_MAX, units scale = 1)
        : in(p.to_instance())
    {
        std::vector< std::vector< units > > rows(p.size());
        for (std::size_t i = 0; i < p.edges.size(); ++i)
            if (p.edges[i].first != p.edges[i].second)
                for (const auto v : { p.edges[i].first, p.edges[i].second })
                    rows[v].push_back(static_cast< units >(length[i]) * scale);
        for (const auto& row : rows)
            in.lengths.insert(in.lengths.end(), row.begin(), row.end());
        engine::observer nobody;
        engine::progress run(nobody, 0, max_paths);
        first = engine::solve_by_blossoms(in, {}, run);
    }

    std::size_t size() const { return first.paths.size(); }

    boost::optional< units > bound_by(const length_proof& proof) const
    {
        return engine::proved_bound(in, size(), proof);
    }

    /// Checks all that holds after any round, and after a stop.
    outcome shorten(bool must_be_shortest, stopper& user,
        std::size_t patience = SIZE_MAX) const
    {
        engine::progress run(user);
        engine::id_vector< engine::vertex_id, engine::vertex_id > itself;
        for (const engine::vertex_id v : in.graph.vertices())
            itself.add(v);
        engine::shortening rounds(in, size(), units(in.total(first.paths)), run,
            must_be_shortest, itself);
        engine::solution answer = first;
        if (patience != SIZE_MAX)
            rounds.set_patience(patience);
        for (bool goes_on = true; goes_on;)
        {
            const units length = rounds.length();
            const units bound = rounds.bound();
            goes_on = rounds.next_round();
            if (!rounds.paths().empty())
                answer.paths = rounds.paths();
            BOOST_REQUIRE(bound <= rounds.bound()
                && rounds.bound() <= rounds.length()
                && rounds.length() <= length
                && rounds.length() == units(in.total(answer.paths)));
        }
        engine::require_sound(in, answer);
        BOOST_REQUIRE_EQUAL(answer.paths.size(), size());
        if (must_be_shortest || !rounds.proof().empty())
            BOOST_REQUIRE(bound_by(rounds.proof()) == rounds.bound());
        const units gap = rounds.length() - rounds.bound();
        BOOST_REQUIRE(run.stopped()
            || gap <= (must_be_shortest ? 0 : rounds.bound() / 20));
        return { rounds.length(), rounds.bound(), rounds.proof(),
            answer.paths };
    }

    outcome shorten(
        bool must_be_shortest, std::size_t patience = SIZE_MAX) const
    {
        stopper never;
        return shorten(must_be_shortest, never, patience);
    }

    engine::measured_instance in;
    engine::solution first;
};

/// Zero or not, equal, even or spread over many orders.
numbers any_lengths(const problem& p, dice& d)
{
    const std::size_t kind = d.below(4);
    numbers length(p.edges.size(), 1);
    if (kind != 0)
        for (auto& x : length)
            x = kind == 3
                ? std::int64_t(1) << d.below(40)
                : static_cast< std::int64_t >(d.below(kind == 1 ? 3 : 1000));
    return length;
}

/// A sparse graph with three to five blocks, in which bad paths are common.
problem with_a_large_block(dice& d, std::size_t size)
{
    problem p;
    const std::size_t blocks = d.between(3, 5);
    for (std::size_t v = 0; v < size; ++v)
        p.block.push_back(d.chance(50)
                ? -1
                : static_cast< int >(d.chance(40) ? 0 : v * blocks / size));
    for (std::size_t left = size + d.below(size); left != 0; --left)
    {
        const std::size_t v = d.below(size);
        p.edges.emplace_back(v, (v + d.between(1, 6)) % size);
    }
    return p;
}

/// The centre 0, and three terminals at the distances 9, 2 and 3.
const problem star = { { -1, 0, 1, 2 }, { { 0, 1 }, { 0, 2 }, { 0, 3 } } };
const numbers star_lengths = { 9, 2, 3 };

} // namespace

BOOST_AUTO_TEST_SUITE(shortening)

BOOST_AUTO_TEST_CASE(agrees_with_brute_force)
{
    std::size_t branched = 0;
    for (std::size_t seed = 0; seed < full_runs(500); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const problem p
            = seed % 2 == 0 ? random_problem(d, 8) : with_a_large_block(d, 8);
        const numbers length = any_lengths(p, d);
        // The greatest scale leaves no room above the sum of all lengths.
        const auto sum
            = units(std::accumulate(length.begin(), length.end(), INT64_C(1)));
        const units scale = d.chance(30) ? (engine::too_long - 1) / sum : 1;
        const task t(
            p, length, d.chance(30) ? d.between(1, 2) : SIZE_MAX, scale);
        if (t.size() == 0)
            continue;
        const units least = units(least_lengths(p, length)[t.size()]) * scale;
        BOOST_REQUIRE_EQUAL(t.shorten(true).length, least);
        const outcome hasty = t.shorten(true, 0);
        BOOST_REQUIRE_EQUAL(hasty.length, least);
        branched += hasty.has_branched();
        BOOST_REQUIRE_LE(t.shorten(false, d.below(2)).bound, least);
    }
    BOOST_TEST(branched > 0U);
}

BOOST_AUTO_TEST_CASE(labels_and_branches_agree)
{
    std::size_t branched = 0;
    for (std::size_t seed = 0; seed < runs(150); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const bool is_map = seed % 4 == 0;
        const problem p = is_map ? random_map(d, 16)
                                 : with_a_large_block(d, d.between(20, 50));
        const task t(
            p, any_lengths(p, d), d.chance(25) ? d.between(1, 9) : SIZE_MAX);
        if (t.size() == 0)
            continue;
        const outcome exact = t.shorten(true);
        const outcome near = t.shorten(false);
        BOOST_REQUIRE(
            near.bound <= exact.length && exact.length <= near.length);
        const outcome other = t.shorten(true, is_map ? SIZE_MAX : d.below(2));
        BOOST_REQUIRE_EQUAL(other.length, exact.length);
        BOOST_REQUIRE(!is_map || other.paths == exact.paths);
        branched += other.has_branched();
    }
    BOOST_TEST(branched > 0U);
}

BOOST_AUTO_TEST_CASE(a_couple_ends_a_cycle_of_labels)
{
    // The paths from 3 to 5 and from 1 to 4 take turns at being bad.
    const problem p = { { 3, 2, -1, 1, 2, 1, 0, -1, 3 },
        { { 0, 1 }, { 1, 2 }, { 2, 3 }, { 2, 4 }, { 2, 5 }, { 5, 6 }, { 6, 7 },
            { 7, 8 }, { 7, 3 } } };
    const numbers length = { 12260, 3, 1, 6792, 479, 96, 3, 1, 2884 };
    const task t(p, length);
    const outcome exact = t.shorten(true);
    BOOST_TEST(exact.length == units(least_lengths(p, length).back()));
    BOOST_TEST(exact.has_couples());
}

BOOST_AUTO_TEST_CASE(a_restart_finds_what_a_cold_start_does)
{
    using namespace engine::weighted;
    for (std::size_t seed = 0; seed < runs(60); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const problem p = with_a_large_block(d, d.between(10, 80));
        const task t(p, any_lengths(p, d), d.between(1, 30));
        if (t.size() == 0)
            continue;
        stopper never;
        engine::progress run(never);
        const subproblem part(t.in, {});
        const engine::wide_int cutoff = engine::too_long;
        const auto any_block
            = [&] { return engine::block_id(d.below(t.in.block_count)); };
        labelling labels = first_labels(part, run);
        weighted_matching warm(part, labels, t.size(), run);
        for (int round = 0; round != 6; ++round)
        {
            weighted_matching cold(part, labels, t.size(), run);
            BOOST_REQUIRE(warm.solve(cutoff) && cold.solve(cutoff));
            BOOST_REQUIRE(warm.value() == cold.value());
            for (const engine::vertex_id v : t.in.graph.vertices())
                if (!part.is_terminal(v) && d.chance(20))
                    labels.label[v] = any_block();
            const engine::block_id a = any_block();
            const engine::block_id b = any_block();
            if (a != b)
                couple(labels, a, b);
            warm.relabel(labels, warm.read());
        }
    }
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_a_packing_and_a_bound)
{
    for (std::size_t seed = 0; seed < runs(30); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const problem p = random_map(d, 20);
        const task t(p, any_lengths(p, d));
        stopper patient;
        if (t.size() == 0 || t.shorten(true, patient).length == 0)
            continue;
        stopper hasty(d.below(patient.questions));
        t.shorten(true, hasty);
        BOOST_REQUIRE_EQUAL(hasty.questions, hasty.patience + 1);
    }
}

BOOST_AUTO_TEST_CASE(an_edge_that_is_too_long_is_not_used)
{
    task t(star, star_lengths);
    const units first = units(t.in.total(t.first.paths));
    const auto used = covered_by(t.in, t.first.paths);
    for (std::size_t v = 1; v != 4; ++v)
        if (!used[engine::vertex_id(v)])
            t.in.lengths[v - 1] = t.in.lengths[v + 2] = engine::too_long;
    BOOST_TEST(t.shorten(true).length == first);
}

BOOST_AUTO_TEST_CASE(the_stored_format_is_read)
{
    const task t(star, star_lengths);
    // The centre has the label 1, and is in no set. Terminal 3 crosses to it.
    const length_proof plain = { 1, 1, 0, 0, 1, 0, 1, 0, -1, 0, 5, 0, 5, 0, 5 };
    BOOST_TEST((t.bound_by(plain) == units(5)));
    BOOST_TEST(
        (engine::proved_bound(t.in, SIZE_MAX, plain) == engine::too_long));
    BOOST_TEST((t.bound_by({ 1, 0 }) == units(0)));

    length_proof wide = plain;
    wide.pop_back();
    wide.insert(wide.end(), { INT64_MIN, 0, 5 });
    BOOST_TEST((t.bound_by(wide) == units(5)));

    // A packing with the edge from terminal 1 has the length 9 or more.
    length_proof tree = plain;
    tree.insert(tree.begin() + 1, { 2, 1, 0 });
    tree.push_back(0);
    BOOST_TEST((t.bound_by(tree) == units(5)));

    const auto refuses
        = [&](length_proof proof, std::size_t at, std::int64_t word)
    {
        proof.at(at) = word;
        return !t.bound_by(proof);
    };
    BOOST_TEST(refuses(plain, 0, 2)); // the format
    BOOST_TEST(refuses(plain, 3, INT32_MAX)); // the number of sets
    BOOST_TEST(refuses(plain, 4, 3)); // a label
    BOOST_TEST(refuses(plain, 4, 0)); // a label that lets terminal 2 cross
    BOOST_TEST(refuses(plain, 8, 0)); // the price of the in slot
    BOOST_TEST(refuses(plain, 14, 6)); // the price of a terminal
    BOOST_TEST(refuses(wide, 15, INT64_MIN)); // a digit
    BOOST_TEST(refuses(tree, 2, 0)); // a branch at a non-terminal
    BOOST_TEST(refuses(tree, 3, 2)); // a branch at no edge
    BOOST_TEST(!t.bound_by({}));
    // A set with a negative price, and a block in two couples.
    BOOST_TEST(
        !t.bound_by({ 1, 1, 0, 1, 0, -1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 }));
    BOOST_TEST(!t.bound_by(
        { 1, 1, 2, 0, 1, 1, 2, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 }));
}

BOOST_AUTO_TEST_CASE(no_tampered_proof_shows_too_much)
{
    const numbers extremes = { INT64_MIN, INT64_MAX, -1, 0, 1, 2, UINT32_MAX };
    for (std::size_t seed = 0; seed < runs(80); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice d(seed);
        const problem p = with_a_large_block(d, d.between(7, 20));
        const task t(p, any_lengths(p, d));
        if (t.size() == 0)
            continue;
        const outcome exact = t.shorten(true, d.below(2) * 20);
        length_proof proof = exact.proof;
        proof.push_back(0);
        BOOST_REQUIRE(!t.bound_by(proof));
        proof.resize(d.below(exact.proof.size()));
        BOOST_REQUIRE(!t.bound_by(proof));
        for (int trial = 0; trial != 100; ++trial)
        {
            proof = exact.proof;
            for (std::size_t left = d.between(1, 3); left != 0; --left)
            {
                std::int64_t& word = proof[d.below(proof.size())];
                word = d.chance(30) ? extremes[d.below(extremes.size())]
                                    : word ^ (std::int64_t(1) << d.below(4));
            }
            BOOST_REQUIRE_LE(t.bound_by(proof).value_or(0), exact.length);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
