// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MODEL_EXCHANGE_LEDGER_HPP
#define BOOST_GRAPH_MADER_DETAIL_MODEL_EXCHANGE_LEDGER_HPP

#include <boost/graph/mader/detail/model/instance.hpp>
#include <boost/graph/mader/detail/model/observer.hpp>

#include <array>
#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// Turns an engine's exchanges into the ones that a visitor is promised.
///
/// An engine may remove an edge and add it again, and may leave cycles of
/// non-terminals, which a later exchange can open. A visitor
/// sees only the net change to the paths.
class exchange_ledger
{
public:
    exchange_ledger(const instance& problem, const path_list& start)
        : m_problem(problem)
        , m_vertices(problem.graph.vertex_count())
    {
        for (const auto& path : start)
            for (const vertex_id* v = path.begin(); v + 1 != path.end(); ++v)
                link({ v[0], v[1] });
        for (entry& e : m_vertices)
            e.shown = e.actual;
    }

    void record(const exchange& raw)
    {
        for (const vertex_pair e : raw.removed)
            unlink(e);
        for (const vertex_pair e : raw.added)
            link(e);
        m_unshown.append(raw);
    }

    /// What has been recorded since the last call. Takes time linear in the
    /// paths that change.
    const exchange& net_change()
    {
        m_net.clear();
        ++m_round;
        for (const auto* edges : { &m_unshown.added, &m_unshown.removed })
            for (const vertex_pair e : *edges)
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
    using links = std::array< vertex_id, 2 >;

    static links no_links() { return { { vertex_id::none, vertex_id::none } }; }
    static bool has(const links& l, vertex_id v)
    {
        return l[0] == v || l[1] == v;
    }

    struct entry
    {
        links actual = no_links();
        links shown = no_links();
        std::uint32_t round = 0;
    };

    void replace(vertex_id v, vertex_id from, vertex_id to)
    {
        links& l = m_vertices[v].actual;
        BOOST_ASSERT(has(l, from));
        l[l[0] == from ? 0 : 1] = to;
    }

    void link(vertex_pair e)
    {
        replace(e.source, vertex_id::none, e.target);
        replace(e.target, vertex_id::none, e.source);
    }

    void unlink(vertex_pair e)
    {
        replace(e.source, e.target, vertex_id::none);
        replace(e.target, e.source, vertex_id::none);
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
            for (const vertex_id w : m_vertices[v].actual)
                collect(w);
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
        for (const vertex_id w : before)
            if (w < v && !has(now, w))
                m_net.removed.push_back({ w, v });
        for (const vertex_id w : now)
            if (w < v && !has(before, w))
                m_net.added.push_back({ w, v });
        before = now;
    }

    const instance& m_problem;
    id_vector< vertex_id, entry > m_vertices;
    std::uint32_t m_round = 0;
    buffer< vertex_id > m_component;
    buffer< vertex_id > m_hidden;
    exchange m_unshown;
    exchange m_net;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
