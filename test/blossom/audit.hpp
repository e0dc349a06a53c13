// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_BLOSSOM_AUDIT_HPP
#define MADER_TEST_BLOSSOM_AUDIT_HPP

#include "invariant.hpp"

#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

namespace mader_test
{

/// What an audit allocates, kept from one instance to the next.
struct audit_buffers
{
    std::tuple< invariant_checker< plain_subject >,
        invariant_checker< labelled_subject > >
        invariants;
    /// Per pair of vertices, how many more examinations the first arrival has
    /// made than the second.
    std::vector< int > lead;
    /// Per tree, the arrivals counted so far. The next two hold one of them.
    id_vector< tree_id, std::size_t > count;
    std::vector< node_slot > latest;
    std::vector< node_slot > random;
};

/// The search, with R1 checked before each examination and the invariant after
/// it.
template < class Subject >
class audited_search : public basic_search< typename Subject::labels_type >
{
    using base = basic_search< typename Subject::labels_type >;

public:
    using base::forest;

    audited_search(Subject& subject, dice& d, audit_buffers& buffers)
        : base(subject.in.graph.vertex_count(), subject.packing, subject.run)
        , m_subject(subject)
        , m_problem(subject.in)
        , m_dice(d)
        , m_buffers(buffers)
    {
        clear();
    }

    void clear()
    {
        base::clear();
        m_buffers.lead.assign(
            m_problem.graph.vertex_count() * m_problem.graph.vertex_count(), 0);
    }

    bool examine(node_slot s, vertex_id w,
        typename Subject::labels_type::arc via, bool may_wait = false)
    {
        // An examination that changes anything adds an arrival or a path.
        const std::size_t before = forest().work() + m_subject.run.size();
        const bool is_done = base::examine(s, w, via, may_wait);
        const bool has_changed
            = forest().work() + m_subject.run.size() != before;
        require(is_done || (may_wait && !has_changed),
            "an edge that waits changes the forest");
        if (is_done)
            lead(forest().vertex(s), w) += forest().is_first(s) ? 1 : -1;
        require(lead(forest().vertex(s), w) >= 0,
            "R1: a second arrival examines an edge before the first");
        if (has_changed)
            check_invariant();
        return is_done;
    }

    bool is_arrival(node_slot s) const
    {
        return forest().state(s) == slot_state::grown
            || forest().state(s) == slot_state::bridged;
    }

    id_range< node_slot > slots() const
    {
        return id_range< node_slot >(2 * forest().size());
    }

    bool is_frozen(node_slot s) const
    {
        return forest()[forest().node(s).tree].frozen;
    }

private:
    int& lead(vertex_id v, vertex_id w)
    {
        return m_buffers
            .lead[number(v) * m_problem.graph.vertex_count() + number(w)];
    }

    /// New arrivals are the likeliest to be wrong, so one choice takes the
    /// latest of each unfrozen tree. Another takes any.
    void check_invariant()
    {
        audit_buffers& b = m_buffers;
        b.count.assign(forest().size(), 0);
        b.latest.assign(forest().size(), node_slot::none);
        b.random.assign(forest().size(), node_slot::none);
        for (const node_slot s : slots())
            if (is_arrival(s) && !is_frozen(s))
            {
                const tree_id t = forest().node(s).tree;
                b.latest[number(t)] = s;
                if (++b.count[t] == 1 || m_dice.below(b.count[t]) == 0)
                    b.random[number(t)] = s;
            }
        for (auto* chosen : { &b.latest, &b.random })
            chosen->erase(
                std::remove(chosen->begin(), chosen->end(), node_slot::none),
                chosen->end());

        auto& invariant
            = std::get< invariant_checker< Subject > >(b.invariants);
        invariant.check(m_subject, *this, b.latest);
        if (b.random != b.latest)
            invariant.check(m_subject, *this, b.random);
    }

    const Subject& m_subject;
    const instance& m_problem;
    dice& m_dice;
    audit_buffers& m_buffers;
};

enum class order
{
    engine,
    random,
    nearly_depth_first,
    engine_after_starts
};

/// One phase in an order that keeps R1 and nothing else.
template < class Search >
void run_shuffled_phase(
    const instance& problem, Search& search, order how, dice& d)
{
    struct task
    {
        node_slot arrival;
        const vertex_id* edge;
    };
    std::vector< task > pool;
    id_vector< node_slot, bool > pooled(
        2 * problem.graph.vertex_count(), false);
    std::vector< const vertex_id* > done_by_first;
    for (;;)
    {
        for (const node_slot s : search.slots())
            if (search.is_arrival(s) && !pooled[s])
            {
                pooled[s] = true;
                for (const vertex_id& w :
                    problem.graph.neighbours(search.forest().vertex(s)))
                    pool.push_back({ s, &w });
            }
        if (pool.empty())
            return;
        const std::size_t window = how == order::random
            ? pool.size()
            : (std::min)(pool.size(), std::size_t(4));
        std::swap(pool[pool.size() - 1 - d.below(window)], pool.back());
        const task next = pool.back();
        pool.pop_back();

        const node_slot first
            = search.forest().first_arrival(owner(next.arrival));
        const auto via = search.labels().arc_to(next.edge);
        if (!search.is_frozen(first)
            && std::count(done_by_first.begin(), done_by_first.end(), next.edge)
                == 0)
        {
            done_by_first.push_back(next.edge);
            search.examine(first, *next.edge, via);
        }
        if (!search.is_frozen(first) && next.arrival != first)
            search.examine(next.arrival, *next.edge, via);
    }
}

template < class Subject >
auto run_shuffled(
    Subject& subject, audited_search< Subject >& search, order how, dice& d)
{
    const instance& in = subject.in;
    do
    {
        search.clear();
        for (const vertex_id v : in.graph.vertices())
            if (subject.packing.is_free_terminal(v))
                search.plant(v);
        run_shuffled_phase(in, search, how, d);
        subject.packing.apply(search.augmentations());
    } while (search.has_augmented());

    typename Subject::labels_type::solution_type answer;
    answer.paths = subject.packing.paths();
    answer.is_maximum = true;
    answer.proof = read_certificate(
        in, reduction_map(in.block.size(), reduction_status::open), search);
    return answer;
}

/// The engine's own steps, but on `search`.
template < class Subject >
auto run_engine(Subject& subject, audited_search< Subject >& search, order how)
{
    reduction_map statuses(subject.in.block.size(), reduction_status::open);
    if (how == order::engine_after_starts)
    {
        auto begun = subject.start(statuses);
        if (begun.is_maximum)
            return begun;
    }
    return run_phases(
        subject.in, statuses, subject.packing, search, subject.run);
}

/// What an audit found.
struct audit_result
{
    /// Empty if nothing broke.
    std::string broken;
    std::size_t size;
};

template < class Subject >
audit_result audit(
    Subject&& subject, order how, dice& d, audit_buffers& buffers)
try
{
    audited_search< Subject > search(subject, d, buffers);
    const auto answer = how == order::random || how == order::nearly_depth_first
        ? run_shuffled(subject, search, how, d)
        : run_engine(subject, search, how);
    require(answer.is_maximum, "the run ended early");
    subject.check(answer);
    return { "", answer.paths.size() };
}
catch (const std::logic_error& e)
{
    return { e.what(), 0 };
}

} // namespace mader_test

#endif
