// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_BRANCH_AND_BOUND_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_BRANCH_AND_BOUND_HPP

#include <boost/graph/mader/detail/blossom/engine.hpp>
#include <boost/graph/mader/detail/lengths/length_check.hpp>
#include <boost/graph/mader/detail/lengths/relaxation.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The bound at which a search that need not be exact may end. It accepts a
/// wider gap as its work adds up, and at last a hair below 5% of the bound.
inline wide_int close_enough(
    wide_int length, const compressed_graph& g, std::size_t rounds)
{
    // In units of 2^-26.
    const wide_int per_round
        = (std::min)(std::size_t(1) << 18U, g.vertex_count() + g.edge_count());
    return length
        - ((std::min)(per_round * rounds, wide_int(1 << 26U) / 21) * length
            >> 26U);
}

/// Shortens a packing that is not empty, round by round, and raises a lower
/// bound to meet it. No round makes it longer, or changes its number of paths.
///
/// A round solves one relaxation. If its labels stop gaining, the search
/// branches on an edge, depth first. See doc/shortest-method.adoc.
class shortening
{
public:
    /// Some packing of so many paths has this length. Unless it
    /// `must_be_shortest`, the search may end up to 5% over its bound. `origin`
    /// says what each vertex is a copy of.
    shortening(const measured_instance& problem, amount path_count,
        units length, progress& run, bool must_be_shortest,
        id_vector< vertex_id, vertex_id > origin)
        : m_problem(problem)
        , m_path_count(std::size_t(path_count))
        , m_run(run)
        , m_origin(std::move(origin))
        , m_must_be_shortest(must_be_shortest)
        , m_length(length)
        // Branching solves each case from nothing, so a large graph waits
        // longer. With 16 rounds for all, some take nearly three times as long.
        , m_patience(16 + problem.graph.vertex_count() / 16)
    {
    }

    /// Branches after so many rounds that gain nothing.
    void set_patience(std::size_t rounds) { m_patience = rounds; }

    /// Empty until a shorter packing is found.
    const path_list& paths() const { return m_paths; }
    units length() const { return m_length; }

    /// No packing of this size is shorter. It has been checked.
    units bound() const { return m_bound; }
    bool is_shortest() const { return m_length == m_bound; }

    /// Some packing has this length, which is not above `length()`.
    void set_length(units length) { m_length = length; }

    /// Proves `bound()`.
    const length_proof& proof() const { return m_proof; }

    /// Returns false if there was none to make, or the run stopped. The length
    /// and the bound are then as they were.
    bool next_round()
    {
        if (m_bound >= goal() || m_run.poll())
            return false;
        ++m_rounds;
        if (!m_node)
            m_node = std::make_unique< weighted::relaxation >(m_problem,
                m_decisions, m_has_branched ? &m_labels : nullptr, m_path_count,
                m_run);
        return solve_node();
    }

private:
    /// The bound that would end the search.
    units goal() const
    {
        return m_must_be_shortest
            ? m_length
            : static_cast< units >(close_enough(m_length, m_problem.graph,
                m_has_branched ? SIZE_MAX : m_rounds));
    }

    bool solve_node()
    {
        weighted::relaxation& node = *m_node;
        weighted::weighted_matching& matching = node.matching;
        const bool is_root = !m_has_branched;
        const bool is_solved
            = matching.solve(node.cutoff_for(is_root ? m_length : goal()));
        if (m_run.stopped())
            return false;
        const weighted::flat_matching flat = matching.read();
        weighted::matched_paths paths;
        if (is_solved)
        {
            paths = paths_of(node.part, flat);
            path_list packing = paths.good;
            if (is_root)
                packing = extended(
                    used_edges(node.part, flat, m_origin), std::move(packing));
            packing = extended(m_problem, with_used_edges(node.part, packing));
            if (m_run.stopped())
                return false;
            keep_if_shorter(packing);
        }

        if (is_root && matching.value() > 2 * wide_int(m_bound))
        {
            length_proof proof { proof_word::format };
            write_leaf(proof, matching.graph(), flat);
            accept(std::move(proof), (matching.value() + 1) / 2);
        }
        if (m_bound >= goal())
            m_node.reset();
        else if (matching.value() >= node.cutoff_for(goal()))
            close_node(flat);
        else if (paths.bad.empty())
            internal_error("the prices do not prove the paths shortest");
        else if (node.chooser.stalled_rounds() >= m_patience)
            branch(edge_to_branch_on(node.part, paths.bad));
        else
            matching.relabel(node.chooser.next(matching.graph(), flat, paths,
                                 matching.value(), m_run),
                flat);
        return true;
    }

    /// Augments `paths` to the full number, unless the run stops. The engine's
    /// starts are left out, since they reroute paths whatever their lengths.
    path_list extended(const instance& problem, path_list paths)
    {
        if (paths.size() == m_path_count)
            return paths;
        progress run(m_run, paths.size(), m_path_count);
        return finish_by_phases(problem, std::move(paths), run).paths;
    }

    void keep_if_shorter(const path_list& paths)
    {
        const wide_int total = m_problem.total(paths);
        if (total >= m_length)
            return;
        require_no_fault(check_paths< instance >(
            m_problem, paths, disjoint_loads(m_problem)));
        if (paths.size() != m_path_count || total < m_bound)
            internal_error("a shorter packing contradicts the bound");
        m_paths = paths;
        m_length = static_cast< units >(total);
    }

    /// Takes the bound of a proof, which the search holds to be `claim` or
    /// more.
    void accept(length_proof proof, wide_int claim)
    {
        const optional< units > proved
            = proved_bound(m_problem, m_path_count, proof);
        if (!proved || *proved < claim || *proved > m_length)
            internal_error("the prices do not prove their bound");
        m_bound = *proved;
        m_proof = std::move(proof);
    }

    void branch(const weighted::decision& edge)
    {
        // The proofs of the case without the edge, and of that with it, follow.
        m_tree.insert(m_tree.end(),
            { proof_word::branch, number(edge.terminal), number(edge.next) });
        m_decisions.push_back(edge);
        m_has_branched = true;
        leave_node();
    }

    /// The goal never rises, so a case that has met it is done with.
    void close_node(const weighted::flat_matching& flat)
    {
        write_leaf(m_tree, m_node->matching.graph(), flat);
        leave_node();
        while (!m_decisions.empty() && m_decisions.back().is_used)
            m_decisions.pop_back();
        if (!m_decisions.empty())
            m_decisions.back().is_used = true;
        else
            accept(std::move(m_tree), goal());
    }

    void leave_node()
    {
        m_labels = m_node->matching.graph().labels();
        m_node.reset();
    }

    const measured_instance& m_problem;
    std::size_t m_path_count;
    path_list m_paths;
    progress& m_run;
    id_vector< vertex_id, vertex_id > m_origin;
    bool m_must_be_shortest;
    units m_length;
    units m_bound = 0;
    length_proof m_proof { proof_word::format, proof_word::empty_leaf };
    std::size_t m_patience;
    std::size_t m_rounds = 0;

    /// The case that is being solved, and the way to it from the root.
    std::unique_ptr< weighted::relaxation > m_node;
    std::vector< weighted::decision > m_decisions;
    /// The labels of the case before it.
    weighted::labelling m_labels;
    /// The proof of all cases before it.
    length_proof m_tree { proof_word::format };
    bool m_has_branched = false;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
