// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_EXCHANGE_LEDGER_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_EXCHANGE_LEDGER_HPP

#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <array>
#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// How a ledger tells edges apart. A `link` is an edge as its source sees it.
/// Here parallel edges are alike, so the target says it all.
struct edges_by_ends
{
    using step = vertex_pair;
    using link = vertex_id;

    static link no_link() { return vertex_id::none; }
    static link forwards(step e) { return e.target; }
    static link backwards(step e) { return e.source; }
    static vertex_id target(link l) { return l; }
    static step into(vertex_id v, link l) { return { l, v }; }
    static bool are_same(link a, link b) { return a == b; }
};

/// Turns an engine's exchanges into the ones that a visitor is promised.
///
/// An engine may remove an edge and add it again, and may leave cycles of
/// non-terminals, which a later exchange can open. A visitor sees only the net
/// change to the paths.
template < class Edges > class exchange_ledger
{
    using step = typename Edges::step;
    using link = typename Edges::link;

public:
    exchange_ledger(const instance& problem, Edges edges)
        : m_problem(problem)
        , m_edges(edges)
        , m_vertices(problem.graph.vertex_count())
    {
    }

    exchange_ledger(const instance& problem, const path_list& start)
        : exchange_ledger(problem, Edges())
    {
        for (const auto& path : start)
            for (const vertex_id* v = path.begin(); v + 1 != path.end(); ++v)
                add({ v[0], v[1] });
        for (entry& e : m_vertices)
            e.shown = e.actual;
    }

    void record(const basic_exchange< step >& raw)
    {
        for (const step e : raw.removed)
            remove(e);
        for (const step e : raw.added)
            add(e);
        m_unshown.append(raw);
    }

    /// What has been recorded since the last call. Takes time linear in the
    /// paths that change.
    const basic_exchange< step >& net_change()
    {
        m_net.clear();
        ++m_round;
        for (const auto* edges : { &m_unshown.added, &m_unshown.removed })
            for (const step e : *edges)
            {
                show_component(e.source);
                show_component(e.target);
            }
        m_unshown.clear();
        return m_net;
    }

    /// Follows the engine, which has freed its cycles.
    void free_cycles()
    {
        for (const vertex_id v : m_hidden)
            m_vertices[v].actual = m_vertices[v].shown;
        m_hidden.clear();
    }

private:
    using links = std::array< link, 2 >;

    static links no_links()
    {
        return { { Edges::no_link(), Edges::no_link() } };
    }
    bool has(const links& all, link l) const
    {
        return m_edges.are_same(all[0], l) || m_edges.are_same(all[1], l);
    }

    struct entry
    {
        links actual = no_links();
        links shown = no_links();
        std::uint32_t round = 0;
    };

    void replace(vertex_id v, link from, link to)
    {
        links& l = m_vertices[v].actual;
        BOOST_ASSERT(has(l, from));
        l[m_edges.are_same(l[0], from) ? 0 : 1] = to;
    }

    void add(step e)
    {
        replace(e.source, Edges::no_link(), Edges::forwards(e));
        replace(e.target, Edges::no_link(), Edges::backwards(e));
    }

    void remove(step e)
    {
        replace(e.source, Edges::forwards(e), Edges::no_link());
        replace(e.target, Edges::backwards(e), Edges::no_link());
    }

    void collect(vertex_id v)
    {
        if (v != vertex_id::none && m_vertices[v].round != m_round)
        {
            m_vertices[v].round = m_round;
            m_component.push_back(v);
        }
    }

    void show_component(vertex_id start)
    {
        m_component.clear();
        collect(start);
        bool is_path = false;
        for (std::size_t next = 0; next != m_component.size();)
        {
            const vertex_id v = m_component[next++];
            is_path = is_path || m_problem.is_terminal(v);
            for (const link l : m_vertices[v].actual)
                collect(Edges::target(l));
        }
        for (const vertex_id v : m_component)
            show(v, is_path ? m_vertices[v].actual : no_links());
        if (!is_path)
            for (const vertex_id v : m_component)
                m_hidden.push_back(v);
    }

    /// Both ends of a changed edge come here, and the higher one reports it.
    void show(vertex_id v, const links& now)
    {
        links& before = m_vertices[v].shown;
        for (const link l : before)
            if (Edges::target(l) < v && !has(now, l))
                m_net.removed.push_back(Edges::into(v, l));
        for (const link l : now)
            if (Edges::target(l) < v && !has(before, l))
                m_net.added.push_back(Edges::into(v, l));
        before = now;
    }

    const instance& m_problem;
    Edges m_edges;
    id_vector< vertex_id, entry > m_vertices;
    std::uint32_t m_round = 0;
    buffer< vertex_id > m_component;
    buffer< vertex_id > m_hidden;
    basic_exchange< step > m_unshown;
    basic_exchange< step > m_net;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
