// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_SHORTEN_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_SHORTEN_HPP

#include <boost/graph/mader/detail/common/stop_relay.hpp>
#include <boost/graph/mader/detail/core/blossom/engine.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/detail/lengths/length_check.hpp>
#include <boost/graph/mader/detail/lengths/proof_writer.hpp>
#include <boost/graph/mader/detail/lengths/relaxation.hpp>
#include <boost/graph/mader/detail/lengths/reroute.hpp>
#include <boost/graph/mader/detail/lengths/two_block_flow.hpp>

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

/// Shortens a packing that is not empty, round by round, and raises a lower
/// bound to meet it. No round makes it longer, or changes its number of paths.
///
/// A round solves one relaxation. If its labels stop gaining, the search
/// branches on an edge, depth first. See doc/shortest-method.adoc.
class shortening
{
public:
    /// Unless it `must_be_shortest`, the search may end up to 5% over its
    /// bound.
    shortening(const instance& problem, const arc_lengths& arcs,
        solution& answer, progress& run, bool must_be_shortest)
        : m_problem(problem)
        , m_arcs(arcs)
        , m_answer(answer)
        , m_run(run)
        , m_must_be_shortest(must_be_shortest)
        , m_length(length_of(arcs, answer.paths))
        // Branching solves each case from nothing, so a large graph waits
        // longer.
        , m_patience(16 + problem.graph.vertex_count() / 16)
    {
    }

    /// Branches after so many rounds that gain nothing.
    void set_patience(std::size_t rounds) { m_patience = rounds; }

    units length() const { return m_length; }

    /// No packing of this size is shorter. It has been checked.
    units bound() const { return m_bound; }
    bool is_shortest() const { return m_length == m_bound; }

    /// Proves `bound()`. It is empty if a flow did so, which happens only
    /// without `must_be_shortest`.
    const length_proof& proof() const { return m_proof; }

    /// Returns false if there was none to make, or the run stopped. The length
    /// and the bound are then as they were.
    bool next_round()
    {
        if (m_bound >= goal() || m_run.poll())
            return false;
        if (m_rounds++ == 0 && !m_must_be_shortest)
            if (const optional< network > gates = two_block_network(m_problem))
                return solve_flow(*gates);
        if (!m_node)
            open_node();
        return solve_node();
    }

private:
    /// The bound that would end the search. A search that need not be exact
    /// accepts a wider gap as its rounds add up.
    units goal() const
    {
        if (m_must_be_shortest)
            return m_length;
        const std::size_t size
            = m_problem.graph.vertex_count() + m_problem.graph.edge_count();
        const std::size_t budget = 4 + (std::size_t(1) << 22U) / size;
        if (m_rounds >= budget || m_has_branched)
            return m_length - m_length / 21;
        return m_length - m_length / 2000;
    }

    bool solve_flow(const network& gates)
    {
        rerouting(m_arcs, gates, m_run)
            .apply(m_answer.paths, m_answer.is_maximum);
        if (m_run.stopped())
            return false;
        require_no_fault(check_paths(m_problem, m_answer.paths));
        m_bound = m_length = length_of(m_arcs, m_answer.paths);
        m_proof.clear();
        return true;
    }

    void open_node()
    {
        m_node = std::make_unique< weighted::relaxation >(m_problem, m_arcs,
            m_decisions, m_has_branched ? &m_labels : nullptr,
            m_answer.paths.size(), m_run);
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
        const weighted::matched_paths paths = is_solved
            ? weighted::paths_of(node.part, flat)
            : weighted::matched_paths();
        if (is_solved
            && !offer(with_used_edges(node.part, m_decisions, paths.good)))
            return false;

        if (is_root && matching.value() > 2 * wide_int(m_bound))
        {
            length_proof proof { proof_word::format };
            proof.reserve(5 * m_problem.block.size() + 2 * flat.sets.size());
            write_leaf(proof, matching.graph(), flat);
            accept(std::move(proof), (matching.value() + 1) / 2);
        }
        if (m_bound >= goal())
            m_node.reset();
        else if (matching.value() >= node.cutoff_for(goal()))
            close_node(flat);
        else if (paths.bad.empty())
            internal_error("the prices do not prove the paths shortest");
        else if (node.chooser.stalled_rounds()
            >= (is_root ? m_patience : (std::min)(m_patience, std::size_t(4))))
            branch(edge_to_branch_on(node.part, paths.bad));
        else
            matching.relabel(node.chooser.next(matching.graph(), flat, paths,
                                 matching.value(), m_run),
                flat);
        return true;
    }

    /// Extends `paths` to the full number, and keeps them if they are the
    /// shortest yet. Returns false if the run stopped.
    bool offer(path_list paths)
    {
        const std::size_t count = m_answer.paths.size();
        if (paths.size() < count)
        {
            stop_relay relay(m_run.listener());
            progress extension(m_problem, paths, count, relay);
            // The engine's starts would reroute the paths, whatever their lengths.
            slot_packing packing(m_problem, paths);
            const fate_map undecided(m_problem.block.size(), fate::open);
            paths = run_phases(m_problem, undecided, packing,
                blossom_search(undecided.size(), packing, extension), extension).paths;
            if (relay.is_stopped())
            {
                m_run.stop();
                return false;
            }
        }
        wide_int total = 0;
        m_arcs.for_each_step(
            paths, [&](vertex_id, units step) { total += step; });
        if (total >= m_length)
            return true;
        require_no_fault(check_paths(m_problem, paths));
        if (paths.size() != count || total < m_bound)
            internal_error("a shorter packing has another number of paths");
        m_answer.paths = std::move(paths);
        m_length = static_cast< units >(total);
        return true;
    }

    /// Takes the bound of a proof, which the search holds to be `claim` or
    /// more.
    void accept(length_proof proof, wide_int claim)
    {
        const optional< units > proved
            = proved_bound(m_problem, m_arcs, m_answer.paths.size(), proof);
        if (!proved || *proved < claim || *proved > m_length)
            internal_error("the prices do not prove their bound");
        m_bound = *proved;
        m_proof = std::move(proof);
    }

    void branch(const weighted::decision& edge)
    {
        write_branch(m_tree, edge);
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

    const instance& m_problem;
    const arc_lengths& m_arcs;
    solution& m_answer;
    progress& m_run;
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
