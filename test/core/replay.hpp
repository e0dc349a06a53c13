// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_CORE_REPLAY_HPP
#define MADER_TEST_CORE_REPLAY_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader_s_path_packing.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <vector>

namespace mader_test
{

/// Rebuilds a packing from `augment` events alone, and checks each of them.
template < class Graph > class replay : public boost::default_mader_visitor
{
public:
    using vertex = typename boost::graph_traits< Graph >::vertex_descriptor;
    using edge = typename boost::graph_traits< Graph >::edge_descriptor;

    replay() = default;

    /// For a warm start, on an `adjacency_list`.
    replay(const Graph& g, const std::vector< std::vector< vertex > >& start)
        : m_size(start.size())
        , m_history(1, start)
    {
        for (const auto& path : start)
        {
            m_covered.insert(m_covered.end(), { path.front(), path.back() });
            for (std::size_t i = 1; i < path.size(); ++i)
                m_edges.push_back(boost::edge(path[i - 1], path[i], g).first);
        }
    }

    std::size_t size() const { return m_size; }

    void augment(const boost::mader_augmentation< Graph >& a, const Graph& g)
    {
        BOOST_REQUIRE(a.size == ++m_size);
        for (const edge& e : a.removed)
        {
            // In an adjacency_matrix without properties, all edges are equal.
            const auto is_same = [&](const edge& f)
            {
                const auto has_end = [&](const vertex& v)
                { return source(f, g) == v || target(f, g) == v; };
                return f == e && has_end(source(e, g)) && has_end(target(e, g));
            };
            const auto at
                = std::find_if(m_edges.begin(), m_edges.end(), is_same);
            BOOST_REQUIRE(at != m_edges.end());
            BOOST_REQUIRE(
                std::none_of(a.added.begin(), a.added.end(), is_same));
            m_edges.erase(at);
        }
        m_edges.insert(m_edges.end(), a.added.begin(), a.added.end());
        for (const vertex& v : { a.source, a.target })
        {
            BOOST_REQUIRE(std::find(m_covered.begin(), m_covered.end(), v)
                == m_covered.end());
            m_covered.push_back(v);
        }
        m_history.push_back(paths_of_edges(g));
    }

    /// The packing after each event.
    const std::vector< std::vector< std::vector< vertex > > >& history() const
    {
        return m_history;
    }

    /// Are the edges exactly those of these paths?
    template < class Paths > bool ends_with(const Paths& given) const
    {
        std::vector< std::vector< vertex > > last;
        if (!m_history.empty())
            last = m_history.back();
        const auto is_replayed = [&](const auto& path)
        {
            std::vector< vertex > p(path.begin(), path.end());
            return std::count(last.begin(), last.end(), p)
                + std::count(last.begin(), last.end(),
                    std::vector< vertex >(p.rbegin(), p.rend()))
                == 1;
        };
        return last.size() == given.size()
            && std::all_of(given.begin(), given.end(), is_replayed);
    }

private:
    /// The edges must form paths between the covered terminals, and nothing
    /// else.
    std::vector< std::vector< vertex > > paths_of_edges(const Graph& g) const
    {
        std::vector< edge > left = m_edges;
        std::vector< std::vector< vertex > > found;
        for (const vertex& start : m_covered)
        {
            std::vector< vertex > path = { start };
            for (;;)
            {
                const vertex v = path.back();
                const auto e = std::find_if(left.begin(), left.end(),
                    [&](const edge& f)
                    { return source(f, g) == v || target(f, g) == v; });
                if (e == left.end())
                    break;
                path.push_back(
                    source(*e, g) == v ? target(*e, g) : source(*e, g));
                left.erase(e);
            }
            if (path.size() > 1)
                found.push_back(path);
        }
        BOOST_REQUIRE(left.empty());
        BOOST_REQUIRE(found.size() == m_size);
        return found;
    }

    std::size_t m_size = 0;
    std::vector< edge > m_edges;
    std::vector< vertex > m_covered;
    std::vector< std::vector< std::vector< vertex > > > m_history;
};

} // namespace mader_test

#endif
