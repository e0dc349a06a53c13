// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_BLOSSOM_SEARCH_HPP

#include <boost/config.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/graph/mader/detail/blossom/blossoms.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The search's label policy for Mader's problem: a label is a block, and no
/// edge changes it. So parallel edges are alike, and nothing is stored.
/// `carried_labels` is the other policy.
struct fixed_labels
{
    using packing_type = slot_packing;
    using solution_type = solution;

    /// Whether labels at different vertices can be compared.
    static constexpr bool are_blocks = true;

    /// Which of the parallel edges a step takes. `arc()` is a step within one
    /// vertex.
    struct arc
    {
        arc reversed() const { return {}; }
        bool operator==(arc) const { return true; }
    };

    explicit fixed_labels(const slot_packing&) { }

    /// The arc of an entry in the graph's rows.
    static arc arc_to(const vertex_id*) { return {}; }
    /// The arc by which a slot's path leaves it.
    static arc path_arc(slot_id) { return {}; }
    static step step_along(vertex_id v, vertex_id w, arc) { return { v, w }; }

    /// What a label of the source's becomes at the target.
    static block_id carry(step, block_id label) { return label; }
    /// Makes the label that was last carried to a vertex outlast the next
    /// carry.
    static block_id keep(vertex_id, block_id label) { return label; }

    /// The arc into an odd slot from its parent.
    static void set_entry(node_slot, arc) { }
    static arc entry(node_slot) { return {}; }

    /// The arc of the bridge that made a slot even, from the end below it.
    static void set_bridge(node_slot, arc) { }
    static arc bridge_arc(node_slot) { return {}; }
};

static_assert(std::is_empty< fixed_labels >::value,
    "Mader's problem is to pay nothing for carried labels");

/// The rules of one phase: Edmonds' search on slots, where labels decide which
/// arrivals may join, plus R2 to R6. The caller picks the order of the edges,
/// subject to R1. The packing does not change until the phase has ended.
///
/// Invariant, between calls: take the recorded augmentations, and the walk of
/// any one arrival from each unfrozen tree. Together they give a packing of the
/// claimed size, and for each of those arrivals a loose path with the label
/// that it promises. doc/proof.adoc has the argument.
///
/// `Labels` says how a label is carried along an edge.
template < class Labels > class basic_search : noncopyable
{
    using arc = typename Labels::arc;

public:
    using labels_type = Labels;
    using packing_type = typename Labels::packing_type;

    basic_search(
        std::size_t vertex_count, const packing_type& packing, progress& run)
        : m_packing(packing)
        , m_run(run)
        , m_labels(packing)
        , m_forest(vertex_count)
        , m_walker(m_forest, m_sets, m_labels)
    {
        set_on_trial(false);
    }

    void clear()
    {
        m_forest.clear();
        m_sets.clear();
        m_augmentations.clear();
        m_frozen.clear();
    }

    /// On trial the search reports nothing, and two trees that meet only
    /// freeze.
    void set_on_trial(bool is_on_trial)
    {
        m_is_on_trial = is_on_trial;
        m_is_followed = !is_on_trial && m_run.wants(on::growth);
    }

    search_forest& forest() { return m_forest; }
    const search_forest& forest() const { return m_forest; }
    const packing_type& packing() const { return m_packing; }
    const Labels& labels() const { return m_labels; }

    /// All that this phase has recorded, as one exchange.
    const exchange& augmentations() const { return m_augmentations; }
    bool has_augmented() const { return !m_augmentations.empty(); }
    const buffer< tree_id >& frozen() const { return m_frozen; }

    /// Makes the free terminal `v` a root. One that is not planted is asleep:
    /// it examines nothing, but other trees can still join it.
    BOOST_NOINLINE tree_id plant(vertex_id v)
    {
        const tree_id t = m_forest.add_tree(v);
        const node_slot s = slot_of(m_forest[t].root, 0);
        m_forest.set(s, slot_state::grown, node_slot::none);
        m_forest.arrive(s, t, m_packing.colour(slot_of(v, 0)));
        if (m_is_followed)
            m_run.start_vertex(v);
        return t;
    }

    /// The arrival `s`, whose tree is not frozen, examines an edge from its
    /// vertex to `w`. If it `may_wait` and might join its own tree, it does
    /// nothing and returns false.
    bool examine(node_slot s, vertex_id w, arc via = {}, bool may_wait = false)
    {
        const node_id x = m_forest.find(w);
        if (x == node_id::excluded)
            return true;
        const search_node& from = m_forest.node(s);
        const step edge = Labels::step_along(from.vertex, w, via);
        if (m_is_followed)
            m_run.edge_event(on::examine_edge, edge);
        const promise offer
            = { m_labels.carry(edge, from.label), m_forest.is_first(s), via };
        m_tree = from.tree;
        if (x != node_id::none && m_forest[x].arrivals != 0)
        {
            if (may_wait && m_forest[x].tree == m_tree)
                return !any_of(offer.differs_from(m_forest[x].label),
                    m_forest[x].arrivals == 2);
            meet(s, offer, x);
        }
        else if (m_packing.is_on_path(w))
            enter_path(s, offer, w);
        else if (m_packing.is_terminal(w))
            meet_sleeper(s, offer, w);
        else if (offer.is_first)
            enter_free_vertex(s, offer, w);

        if (!m_unsettled.empty())
            settle();
        return true;
    }

    /// Appends the walk of `arrival` to `out`.
    void trace(node_slot arrival, exchange& out)
    {
        m_walker.trace(arrival, out);
    }

private:
    /// What an arrival says of the label that its loose path brings over an
    /// arc: a first says that it is `label`, and a second that it is not.
    struct promise
    {
        block_id label;
        bool is_first;
        arc via;

        bool differs_from(block_id b) const { return is_first == (b != label); }
    };

    step step_between(node_slot s, node_slot t, arc via) const
    {
        return Labels::step_along(m_forest.vertex(s), m_forest.vertex(t), via);
    }

    block_id colour(node_slot s) const
    {
        return m_packing.colour(m_forest.packing_slot(s));
    }

    /// The label of the odd slot's parent vertex, carried to its own.
    block_id offered(node_slot s) const
    {
        const search_node& parent = m_forest.node(m_forest.up(s));
        return m_labels.carry(
            step_between(m_forest.up(s), s, m_labels.entry(s)), parent.label);
    }

    void meet(node_slot s, promise offer, node_id x)
    {
        const node_slot first = m_forest.first_arrival(x);
        if (offer.differs_from(m_forest[x].label))
            join(s, first, offer.via);
        else if (offer.is_first && m_forest[x].arrivals == 2)
            join(s, sibling(first), offer.via);
    }

    void meet_sleeper(node_slot s, promise offer, vertex_id w)
    {
        if (offer.differs_from(m_packing.colour(slot_of(w, 0))))
            join(s, slot_of(m_forest[plant(w)].root, 0), offer.via);
    }

    /// The two slots of a free vertex are each other's mate, and need no
    /// settling.
    void enter_free_vertex(node_slot s, promise offer, vertex_id w)
    {
        const node_slot even = slot_of(m_forest.add_node(w, m_tree), 0);
        hang(sibling(even), s, offer.via);
        m_forest.set(even, slot_state::grown, sibling(even));
        m_forest.arrive(even, m_tree, m_labels.keep(w, offer.label));
    }

    void enter_path(node_slot s, promise offer, vertex_id w)
    {
        const unsigned slots = m_packing.is_inner(w) ? 2 : 1;
        for (unsigned side = 0; side < slots; ++side)
            if (offer.differs_from(m_packing.colour(slot_of(w, side))))
            {
                const node_id x = m_forest.find(w);
                if (x == node_id::none
                    || m_forest.state(slot_of(x, side))
                        == slot_state::unreached)
                    grow(
                        s, m_forest.reach(slot_of(w, side), m_tree), offer.via);
            }
    }

    void hang(node_slot t, node_slot parent, arc via)
    {
        m_forest.set(t, slot_state::odd, parent);
        m_labels.set_entry(t, via);
        if (m_is_followed && owner(t) != owner(parent))
            m_run.edge_event(on::tree_edge, step_between(parent, t, via));
    }

    /// `t` is an unreached slot on a path. It turns odd, and its mate even.
    void grow(node_slot parent, node_slot t, arc via)
    {
        const node_slot mate
            = m_forest.reach(m_packing.mate(m_forest.packing_slot(t)), m_tree);
        hang(t, parent, via);
        m_forest.set(mate, slot_state::grown, t);
        if (m_is_followed)
            for (const unsigned kind : { on::examine_edge, on::tree_edge })
                m_run.edge_event(kind,
                    step_between(
                        t, mate, m_labels.path_arc(m_forest.packing_slot(t))));
        arrive(mate, colour(mate));
    }

    void arrive(node_slot s, block_id label)
    {
        m_forest.arrive(s, m_tree, label);
        if (m_packing.is_inner(m_forest.vertex(s)))
            m_unsettled.push_back(s);
    }

    /// R4: every new arrival at an inner vertex looks at its sibling, oldest
    /// first. So a first arrival settles before the second, and the second
    /// makes the join.
    void settle()
    {
        for (std::size_t next = 0; next != m_unsettled.size();)
        {
            const node_slot s = m_unsettled[next++];
            const node_slot other = sibling(s);
            if (m_forest.state(other) == slot_state::unreached)
                grow(s, other, arc());
            else if (m_forest.state(other) == slot_state::odd)
                settle_beside_odd(s, other);
            else if (!m_forest.is_first(s))
                join_or_freeze(s, other, arc());
        }
        m_unsettled.clear();
    }

    /// R5: the sibling of `s` is `odd`, and hangs from another vertex.
    void settle_beside_odd(node_slot s, node_slot odd)
    {
        if (offered(odd) != m_forest.node(s).label)
            join_or_freeze(s, m_forest.first_arrival(owner(m_forest.up(odd))),
                m_labels.entry(odd).reversed());
    }

    /// R6: these joins cannot be skipped, so if one tree is frozen, both are.
    void join_or_freeze(node_slot s, node_slot t, arc via)
    {
        const tree_id other = m_forest.node(t).tree;
        if (m_forest[m_tree].frozen || m_forest[other].frozen)
            freeze_with(other);
        join(s, t, via);
    }

    void freeze_with(tree_id other)
    {
        for (const tree_id t : { m_tree, other })
            if (!std::exchange(m_forest[t].frozen, true))
                m_frozen.push_back(t);
    }

    /// `s` is in the examining tree, and `t` is a settled arrival.
    void join(node_slot s, node_slot t, arc via)
    {
        const tree_id other = m_forest.node(t).tree;
        if (m_forest[other].frozen || m_forest[m_tree].frozen)
            return;
        if (other != m_tree && m_is_on_trial)
            freeze_with(other);
        else if (other != m_tree)
            augment({ s, t }, via, other);
        else if (m_sets.stem(m_forest, s) != m_sets.stem(m_forest, t))
            form_blossom({ s, t }, via);
    }

    void augment(bridge ends, arc via, tree_id other)
    {
        m_latest.clear();
        m_walker.trace(ends, via, m_latest);
        for (const edge_change& e : m_latest)
            m_augmentations.push_back(e);
        freeze_with(other);
        m_run.augmented(m_latest);
    }

    /// R2: if the top odd slots of both sides belong to one vertex and hang
    /// from one parent by one arc, returns that of side 0, which alone turns
    /// even. Otherwise `none`.
    node_slot twin_tip() const
    {
        if (m_cycle.side(0).empty() || m_cycle.side(1).empty())
            return node_slot::none;
        const node_slot t0 = m_cycle.side(0).back().stem;
        const node_slot t1 = m_cycle.side(1).back().stem;
        return t0 == sibling(t1) && m_forest.up(t0) == m_forest.up(t1)
                && m_labels.entry(t0) == m_labels.entry(t1)
            ? t0
            : node_slot::none;
    }

    void form_blossom(bridge ends, arc via)
    {
        m_cycle.climb(m_forest, m_sets, ends);
        const node_slot tip = twin_tip();
        if (tip != node_slot::none)
        {
            m_forest[owner(tip)].has_twin_tips = true;
            m_cycle.lower_top();
        }

        const blossom_id b = m_sets.add(m_forest, ends, m_cycle.top().stem);
        m_sets.absorb(b, m_cycle.top().member);
        for (const unsigned side : { 0U, 1U })
            for (const odd_cycle::set& set : m_cycle.side(side))
            {
                m_sets.absorb(b, set.member);
                m_sets.add_bridged(b, set.stem, side == 1);
                m_labels.set_bridge(set.stem, side == 1 ? via.reversed() : via);
                m_forest.set(
                    set.stem, slot_state::bridged, m_forest.up(set.stem));
            }

        for (const unsigned side : { 0U, 1U })
            for (const odd_cycle::set& set : m_cycle.side(side))
                if (set.stem == tip)
                    arrive(
                        tip, m_labels.keep(m_forest.vertex(tip), offered(tip)));
                else
                    arrive_bridged(set.stem);
        if (m_run.wants(on::blossom) && !m_is_on_trial)
            report_blossom(ends, via);
    }

    /// Is the parent of `s` a first arrival that offers the colour of `s`'s
    /// sibling?
    bool is_exact(node_slot s) const
    {
        return m_forest.is_first(m_forest.up(s))
            && offered(s) == colour(sibling(s));
    }

    /// R3: when a vertex gets both its arrivals from one blossom, an inexact
    /// slot is the first.
    void arrive_bridged(node_slot s)
    {
        const search_node& x = m_forest.node(s);
        const node_slot other = sibling(s);
        if (x.arrivals != 0 && m_forest.is_first(s))
            return;
        if (x.arrivals == 0 && m_forest.state(other) == slot_state::bridged
            && !is_exact(other))
            arrive(other, colour(other));
        arrive(s, colour(s));
    }

    BOOST_NOINLINE void report_blossom(bridge ends, arc via)
    {
        std::vector< vertex_id > arrivals;
        for (const unsigned side : { 0U, 1U })
            for (const odd_cycle::set& set : m_cycle.side(side))
                arrivals.push_back(m_forest.vertex(set.stem));
        // The walks of both ends meet at the root, or at the stem's vertex. If
        // that has just one odd slot and is on a path, they have met one step
        // before.
        const node_slot stem = m_cycle.top().stem;
        vertex_id base = stem == node_slot::none ? m_forest.root(m_tree)
                                                 : m_forest.vertex(stem);
        const bool meet_before = stem != node_slot::none
            && m_packing.is_on_path(base) && !m_forest.node(stem).has_twin_tips;
        if (meet_before)
            base = owner(m_packing.mate(m_forest.packing_slot(stem)));

        m_run.blossom(step_between(ends.near_end, ends.far_end, via),
            std::move(arrivals), base,
            [&]
            {
                exchange walk;
                m_walker.trace(ends, via, walk, stem);
                return step_list(
                    walk.begin() + meet_before, walk.end() - meet_before);
            });
    }

    const packing_type& m_packing;
    progress& m_run;
    Labels m_labels;
    search_forest m_forest;
    blossom_sets m_sets;
    exchange m_augmentations;
    buffer< tree_id > m_frozen;
    bool m_is_on_trial = false;

    /// Whether a visitor hears how the trees grow.
    bool m_is_followed = false;

    /// The examining tree. Every arrival of one examination belongs to it, so
    /// an examination augments at most once.
    tree_id m_tree = tree_id::none;
    buffer< node_slot > m_unsettled;
    odd_cycle m_cycle;
    walker< Labels > m_walker;
    exchange m_latest;
};

using blossom_search = basic_search< fixed_labels >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
