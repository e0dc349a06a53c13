// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/solve.hpp"
#include "run/verify.hpp"

#include <algorithm>
#include <iterator>

namespace mader
{
namespace
{

template < typename T > std::vector< T > sorted(std::vector< T > items)
{
    std::sort(items.begin(), items.end());
    return items;
}

std::vector< vertex > covered_terminals(const answer& result)
{
    std::vector< vertex > ends;
    for (const counted_path& each : result.paths)
        ends.insert(
            ends.end(), { each.vertices.front(), each.vertices.back() });
    return sorted(std::move(ends));
}

// The paths and the certificate have been checked.
class examiner
{
public:
    examiner(const context& task, const answer& claimed)
        : m_task(task)
        , m_problem(task.problem)
        , m_claimed(claimed)
    {
    }

    fault first_fault() const
    {
        for (const auto check : { &examiner::check_structure,
                 &examiner::check_cover, &examiner::check_weights })
            if (fault found = (this->*check)())
                return found;
        return std::nullopt;
    }

private:
    std::string name(vertex v) const { return m_task.name(v); }

    // `truth` is sorted.
    fault compare(const std::vector< vertex >& list,
        const std::vector< vertex >& truth, const std::string& title) const
    {
        if (fault repeat = find_repeat(m_task, list, title))
            return repeat;
        const auto given = sorted(list);
        const auto [g, t] = std::mismatch(
            given.begin(), given.end(), truth.begin(), truth.end());
        if (g != given.end() && (t == truth.end() || *g < *t))
            return title + " should not have vertex " + name(*g);
        return t == truth.end() ? fault() : title + " lacks vertex " + name(*t);
    }

    // The block of each vertex's region, and -2 for the cut.
    std::vector< std::int64_t > places(const certificate& proof) const
    {
        std::vector< std::int64_t > place(m_problem.vertices.size(), no_block);
        for (const vertex v : proof.cut)
            place[v] = no_block - 1;
        for (const region& each : proof.regions)
            for (const vertex v : each.vertices)
                place[v] = each.name;
        return place;
    }

    fault check_structure() const
    {
        const auto& given = m_claimed.structure.value;
        if (!given)
            return std::nullopt;
        if (!m_claimed.is_maximum())
            return "it has a structure, but the packing is not called maximum";
        solve_options options;
        options.structure = true;
        const answer truth = solve(m_task, options);
        if (m_claimed.proof->rest
            || places(*m_claimed.proof) != places(*truth.proof))
            return "it has a structure, but its certificate is not the "
                   "canonical one";
        const common_structure& parts = *truth.structure.value;
        if (fault found = compare(
                given->always_covered, parts.always_covered, "always_covered"))
            return found;
        if (fault found
            = compare(given->one_block, parts.one_block, "one_block"))
            return found;
        return compare(
            given->several_blocks, parts.several_blocks, "several_blocks");
    }

    fault check_cover() const
    {
        if (!m_claimed.cover)
            return std::nullopt;
        const std::vector< vertex > wanted = sorted(m_claimed.cover->wanted);
        for (const vertex v : wanted)
            if (!m_task.is_terminal(v))
                return "the wanted vertex " + name(v) + " is not a terminal";
        if (fault repeat = find_repeat(m_task, wanted, "wanted"))
            return repeat;

        const std::vector< vertex > covered = covered_terminals(m_claimed);
        std::vector< vertex > missed;
        std::set_difference(wanted.begin(), wanted.end(), covered.begin(),
            covered.end(), std::back_inserter(missed));
        if (fault found
            = compare(m_claimed.cover->uncovered, missed, "uncovered"))
            return found;
        if (missed.empty() || !m_claimed.is_maximum())
            return std::nullopt;
        solve_options options;
        options.cover = wanted;
        if (solve(m_task, options).cover->uncovered.size() < missed.size())
            return "another packing covers more of the wanted terminals";
        return std::nullopt;
    }

    // All the heaviest bases of a matroid have the same weights, so no sum, and
    // no rounding, is needed.
    fault check_weights() const
    {
        if (!m_claimed.weights || !m_claimed.is_maximum())
            return std::nullopt;
        const auto weights_of = [&](const answer& result)
        {
            std::vector< double > weights;
            for (const vertex v : covered_terminals(result))
                weights.push_back((*m_claimed.weights)[v]);
            return sorted(std::move(weights));
        };
        solve_options options;
        options.weights = m_claimed.weights;
        if (weights_of(solve(m_task, options)) != weights_of(m_claimed))
            return "another maximum packing covers a greater weight";
        return std::nullopt;
    }

    const context& m_task;
    const instance& m_problem;
    const answer& m_claimed;
};

} // namespace

fault check_matroid(const context& task, const answer& claimed)
{
    return examiner(task, claimed).first_fault();
}

} // namespace mader
