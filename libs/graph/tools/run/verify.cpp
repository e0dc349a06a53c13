// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/verify.hpp"

#include "model/edge_pool.hpp"
#include "run/graph.hpp"
#include "run/solve.hpp"
#include "text/strings.hpp"

#include <boost/graph/mader/edge_disjoint.hpp>
#include <boost/graph/mader/hitting_set.hpp>
#include <boost/graph/mader/openly_disjoint.hpp>
#include <boost/graph/mader/verify.hpp>

#include <algorithm>
#include <iterator>

namespace mader
{
namespace
{

using fault = std::optional< std::string >;

boost::mader_certificate< vertex, block_id > to_library(
    const certificate& proof)
{
    boost::mader_certificate< vertex, block_id > result;
    for (const vertex v : proof.cut)
        result.add_cut_vertex(v);
    for (const region& each : proof.regions)
        result.add_region(each.block, each.vertices);
    return result;
}

template < typename T > std::vector< T > sorted(std::vector< T > items)
{
    std::sort(items.begin(), items.end());
    return items;
}

std::vector< vertex > covered_terminals(const answer& result)
{
    std::vector< vertex > ends;
    for (const path& each : result.paths)
        ends.insert(ends.end(), { each.front(), each.back() });
    return sorted(std::move(ends));
}

// Each check may rely on those before it.
class examiner
{
public:
    examiner(const instance& problem, const answer& claimed)
        : m_problem(problem)
        , m_claimed(claimed)
        , m_graph(problem)
        , m_block(problem.terminals.block_of.data())
    {
    }

    fault first_fault() const
    {
        for (const auto check :
            { &examiner::check_kind, &examiner::check_packing,
                &examiner::check_hitting_set, &examiner::check_structure,
                &examiner::check_cover, &examiner::check_weights })
            if (fault found = (this->*check)())
                return found;
        return std::nullopt;
    }

private:
    std::string name(vertex v) const { return quote(m_problem.vertices[v]); }

    fault check_kind() const
    {
        if (m_claimed.disjoint != disjointness::vertices
            && (m_claimed.hitting_set.value || m_claimed.structure.value
                || m_claimed.cover || m_claimed.weights))
            return "only vertex-disjoint paths can have a hitting set, a "
                   "structure, a cover or weights";
        if (!m_claimed.is_maximum() && m_claimed.structure.value)
            return "it has a structure, but the packing is not called maximum";
        return std::nullopt;
    }

    // Calls one of the library's verifiers, with the certificate if there is
    // one.
    template < typename Verify > fault judge(Verify verify) const
    {
        const auto verdict
            = m_claimed.proof ? verify(to_library(*m_claimed.proof)) : verify();
        return verdict ? fault()
                       : verdict.message([&](vertex v) { return name(v); });
    }

    fault check_packing() const
    {
        if (m_claimed.disjoint == disjointness::edges)
            return check_edge_packing();
        if (m_claimed.disjoint == disjointness::open)
            return judge(
                [&](const auto&... proof)
                {
                    return boost::verify_openly_disjoint_s_path_packing(
                        m_graph, m_block, m_claimed.paths, proof...);
                });
        return judge(
            [&](const auto&... proof)
            {
                return boost::verify_s_path_packing(
                    m_graph, m_block, m_claimed.paths, proof...);
            });
    }

    fault check_edge_packing() const
    {
        edge_pool pool(m_problem);
        std::vector< std::vector< graph::edge_descriptor > > paths;
        for (const path& each : m_claimed.paths)
        {
            auto& edges = paths.emplace_back();
            for (std::size_t i = 1; i < each.size(); ++i)
            {
                const auto index = pool.take(each[i - 1], each[i]);
                if (!index)
                    return "path " + std::to_string(paths.size() - 1)
                        + " needs an edge from vertex " + name(each[i - 1])
                        + " to vertex " + name(each[i]) + ", but there is none";
                edges.push_back({ each[i - 1], each[i], *index });
            }
        }
        return judge(
            [&](const auto&... proof)
            {
                return boost::verify_edge_disjoint_s_path_packing(
                    m_graph, m_block, paths, proof...);
            });
    }

    fault find_repeat(
        const std::vector< vertex >& list, const std::string& title) const
    {
        const auto in_order = sorted(list);
        const auto twice = std::adjacent_find(in_order.begin(), in_order.end());
        return twice == in_order.end()
            ? fault()
            : title + " lists vertex " + name(*twice) + " twice";
    }

    // `truth` is sorted.
    fault compare(const std::vector< vertex >& list,
        const std::vector< vertex >& truth, const std::string& title) const
    {
        if (fault repeat = find_repeat(list, title))
            return repeat;
        const auto given = sorted(list);
        const auto [g, t] = std::mismatch(
            given.begin(), given.end(), truth.begin(), truth.end());
        if (g != given.end() && (t == truth.end() || *g < *t))
            return title + " should not have vertex " + name(*g);
        return t == truth.end() ? fault() : title + " lacks vertex " + name(*t);
    }

    fault check_hitting_set() const
    {
        const auto& set = m_claimed.hitting_set.value;
        if (!set)
            return std::nullopt;
        if (!boost::is_s_path_hitting_set(m_graph, m_block, *set))
            return "a path between two blocks avoids the hitting set";
        if (set->size() > 2 * m_claimed.paths.size())
            return "the hitting set has more than two vertices for each path";
        return find_repeat(*set, "the hitting set");
    }

    // The block of each vertex's region, and -2 for the cut.
    std::vector< block_id > places(const certificate& proof) const
    {
        std::vector< block_id > place(m_problem.vertices.size(), no_block);
        for (const vertex v : proof.cut)
            place[v] = no_block - 1;
        for (const region& each : proof.regions)
            for (const vertex v : each.vertices)
                place[v] = each.block;
        return place;
    }

    fault check_structure() const
    {
        const auto& given = m_claimed.structure.value;
        if (!given)
            return std::nullopt;
        solve_options options;
        options.structure = true;
        const answer truth = solve(m_problem, options);
        if (places(*m_claimed.proof) != places(*truth.proof))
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
            if (m_block[v] == no_block)
                return "the wanted vertex " + name(v) + " is not a terminal";
        if (fault repeat = find_repeat(wanted, "wanted"))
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
        if (solve(m_problem, options).cover->uncovered.size() < missed.size())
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
        if (weights_of(solve(m_problem, options)) != weights_of(m_claimed))
            return "another maximum packing covers a greater weight";
        return std::nullopt;
    }

    const instance& m_problem;
    const answer& m_claimed;
    graph m_graph;
    const block_id* m_block;
};

} // namespace

std::optional< std::string > find_fault(
    const instance& problem, const answer& claimed)
{
    return examiner(problem, claimed).first_fault();
}

} // namespace mader
