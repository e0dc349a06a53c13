// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EVENTS_VISITOR_BRIDGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_EVENTS_VISITOR_BRIDGE_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/mader/detail/events/visitor_events.hpp>
#include <boost/graph/mader/detail/graph/edge_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The net change in the number of paths on each edge, since the visitor last
/// heard of it.
class load_difference
{
public:
    struct entry
    {
        step edge;
        wide_int gain;
    };

    void add(const step_list& path, wide_int count)
    {
        for (const step e : path)
            m_entries.push_back({ e, count });
    }

    /// Leaves one entry for each edge that has changed. The caller takes from
    /// their gains what it reports.
    std::vector< entry >& net()
    {
        std::stable_sort(m_entries.begin(), m_entries.end(),
            [](const entry& a, const entry& b) { return key(a) < key(b); });
        std::vector< entry > sums;
        for (entry e : m_entries)
        {
            if (!sums.empty() && key(sums.back()) == key(e))
            {
                e.gain += sums.back().gain;
                sums.pop_back();
            }
            if (e.gain != 0)
                sums.push_back(e);
        }
        return m_entries = std::move(sums);
    }

    /// Whether it is cheap to list each edge once for each `unit` that it gains
    /// or loses.
    bool is_small(amount unit)
    {
        wide_int repeats = 0;
        for (const entry& e : net())
            repeats += (std::max)(e.gain, -e.gain) / unit - 1;
        return repeats < 1 << 20U;
    }

private:
    static std::uint64_t key(const entry& e)
    {
        const auto ends = std::minmax(e.edge.source, e.edge.target);
        return e.edge.arc != arc_id::none
            ? number(edge_of(e.edge.arc))
            : std::uint64_t(number(ends.first)) << 32U | number(ends.second);
    }

    std::vector< entry > m_entries;
};

/// Passes the searches' events on to the user's visitor, in the user's types.
template < class View, class Visitor > class visitor_bridge : public observer
{
    using graph_type = typename View::graph_type;
    using edge_type = typename View::edge_type;
    using edge_vector = std::vector< edge_type >;
    BOOST_CONCEPT_ASSERT((MaderVisitorConcept< Visitor, graph_type >));

    /// An event's argument. It is built within the call, so the translated
    /// lists that it refers to last until the visitor returns.
    template < template < class > class Argument >
    using event = const Argument< graph_type >;

public:
    /// Without a `table`, it makes one when an event first names an edge.
    visitor_bridge(const View& view, Visitor& vis,
        const edge_table< View >* table = nullptr)
        : observer(visitor_events< Visitor, graph_type >::wanted())
        , m_view(view)
        , m_graph(view.graph())
        , m_visitor(vis)
        , m_table(table)
    {
    }

    void start_phase(const mader_phase& phase) override
    {
        m_visitor.start_phase(phase, m_graph);
    }

    void finish_phase(const mader_phase& phase) override
    {
        m_visitor.finish_phase(phase, m_graph);
    }

    void start_vertex(vertex_id v) override
    {
        m_visitor.start_vertex(translate(v), m_graph);
    }

    void edge_event(unsigned kind, step e) override
    {
        if (kind == on::forest_edge)
            m_visitor.forest_edge(translate(e), m_graph);
        else if (kind == on::examine_edge)
            m_visitor.examine_edge(translate(e), m_graph);
        else
            m_visitor.tree_edge(translate(e), m_graph);
    }

    void blossom(const mader_blossom< compressed_graph >& b) override
    {
        m_visitor.blossom(
            event< mader_blossom > { translate(b.source), translate(b.target),
                mader::range_of(translate_all(b.arrivals)), translate(b.base),
                [&] { return translate_all(b.cycle()); } },
            m_graph);
    }

    void shorten(const mader_bounded_shortening& round) override
    {
        m_visitor.shorten(round, m_graph);
    }

    bool should_stop() override { return m_visitor.should_stop(); }

    void add_load(const step_list& path, wide_int count) override
    {
        m_loads.add(path, count);
    }

    /// What is no multiple of `count` is left to a rerouting. Such a remainder
    /// arises only from a cycle in a flow with capacities.
    void augment(amount size, vertex_pair covered, const step_list& walk,
        amount count) override
    {
        const bool may_repeat = m_loads.is_small(count);
        edge_vector lists[2];
        for (load_difference::entry& e : m_loads.net())
            for (const int sign = e.gain > 0 ? 1 : -1; e.gain * sign >= count;)
            {
                lists[sign > 0].push_back(translate(e.edge));
                e.gain -= wide_int(count) * sign;
                if (!may_repeat)
                    break;
            }
        m_visitor.augment(
            event< mader_augmentation > { std::size_t(size),
                translate(covered.source), translate(covered.target),
                mader::range_of(lists[1]), mader::range_of(lists[0]), count,
                mader::range_of(translate_all(walk)) },
            m_graph);
        reroute(size, false);
    }

    void reroute(amount size, bool may_wait) override
    {
        if (m_loads.net().empty() || (may_wait && m_loads.is_small(1)))
            return;
        edge_vector lists[2];
        std::vector< std::uint64_t > counts[2];
        for (load_difference::entry& e : m_loads.net())
        {
            lists[e.gain > 0].push_back(translate(e.edge));
            counts[e.gain > 0].push_back(amount((std::max)(e.gain, -e.gain)));
            e.gain = 0;
        }
        m_visitor.reroute(
            event< mader_rerouting > { std::size_t(size),
                mader::range_of(lists[1]), mader::range_of(lists[0]),
                mader::range_of(counts[1]), mader::range_of(counts[0]) },
            m_graph);
    }

    void parity_component(
        const mader_parity_component< compressed_graph >& part) override
    {
        m_visitor.parity_component(
            event< mader_parity_component > {
                mader::range_of(translate_all(part.vertices)),
                mader::range_of(translate_all(part.terminals)), part.theta,
                part.field_order },
            m_graph);
    }

    void parity_base(const mader_parity_base< compressed_graph >& base) override
    {
        m_visitor.parity_base(
            event< mader_parity_base > {
                mader::range_of(translate_all(base.edges)),
                mader::range_of(translate_all(base.singletons)) },
            m_graph);
    }

    void parity_dependence(mader_parity_elements< compressed_graph > rows,
        mader_parity_elements< compressed_graph > columns,
        const matrix_entries& entries) override
    {
        m_visitor.parity_dependence(
            event< mader_dependence_matrix > {
                mader::range_of(translate_all(rows)),
                mader::range_of(translate_all(columns)), entries },
            m_graph);
    }

    void parity_transform(
        const mader_parity_transform< compressed_graph >& made) override
    {
        m_visitor.parity_transform(
            event< mader_parity_transform > { translate(made.element),
                translate(made.first_tip), translate(made.second_tip),
                translate(made.bud) },
            m_graph);
    }

    void parity_blossom(
        const mader_parity_blossom< compressed_graph >& b) override
    {
        m_visitor.parity_blossom(
            event< mader_parity_blossom > { b.kind, translate(b.scanned),
                translate(b.adjacent),
                mader::range_of(translate_all(b.labelled)) },
            m_graph);
    }

    void parity_exchange(
        const mader_parity_exchange< compressed_graph >& change) override
    {
        m_visitor.parity_exchange(
            event< mader_parity_exchange > {
                mader::range_of(translate_all(change.path)) },
            m_graph);
    }

private:
    typename View::vertex_type translate(vertex_id v) const
    {
        return m_view.descriptor(v);
    }

    edge_type translate(step e)
    {
        if (!m_table)
        {
            m_own_table = std::make_unique< edge_table< View > >(
                m_view, edge_table< View >::any_edge);
            m_table = m_own_table.get();
        }
        return (*m_table)[e];
    }

    mader_parity_element< graph_type > translate(
        const mader_parity_element< compressed_graph >& x) const
    {
        return { x.kind, translate(x.source), translate(x.target), x.number,
            x.is_basic };
    }

    template < class Items > auto translate_all(const Items& items)
    {
        std::vector< decltype(this->translate(items.front())) > translated;
        translated.reserve(items.size());
        for (const auto& item : items)
            translated.push_back(translate(item));
        return translated;
    }

    const View& m_view;
    const graph_type& m_graph;
    Visitor& m_visitor;
    const edge_table< View >* m_table;
    std::unique_ptr< edge_table< View > > m_own_table;
    load_difference m_loads;
};

/// A call without a visitor compiles no bridge.
template < class View >
class visitor_bridge< View, default_mader_visitor > : public observer
{
public:
    template < class... Ignored > explicit visitor_bridge(const Ignored&...) { }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
