// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// An edge list under "% KIND WEIGHTS" and perhaps "% EDGES LEFT RIGHT". If the
// kind is "bip", each side numbers its vertices from 1.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"

#include <map>

namespace mader
{
namespace
{

class konect_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        std::string_view kind = m_line;
        while (!is_among(kind, "bip sym asym") && next_line(""))
            kind = take_prefix(m_line, "%") ? word() : kind;
        const std::string_view weights = word();
        const auto stated = next_line("") && take_prefix(m_line, "%")
            ? parse_count(word())
            : std::nullopt;

        // The mark leaves no doubt about the shape.
        const bool is_forced
            = std::exchange(m_graph.options.given_format, find_format("konect"))
            != nullptr;
        read_edge_list(m_graph);
        // Where edges repeat, some files count them by their weights.
        if (stated > m_graph.edges.size() && !is_forced
            && !starts_with(weights, "multi") && weights != "positive")
            m_in.fail(m_line, "this comment says ", *stated,
                " edges, but the file has ", m_graph.edges.size(),
                ". If it is not truncated, pass --format konect");
        if (is_among(kind, "sym asym")
            && m_graph.options.arcs != arc_reading::merged)
            m_graph.restate(direction::unstated,
                is_keyword(kind, "asym") ? direction::arc
                                         : direction::undirected);
        if (is_keyword(weights, "dynamic"))
            replay_events(is_keyword(kind, "sym"));
        if (is_keyword(kind, "bip"))
            separate_sides(kind, stated.has_value());
    }

private:
    // A row with +1 adds its edge and one with -1 removes it. The rows need not
    // be in the order of time, so only their sum counts.
    void replay_events(bool is_undirected)
    {
        std::map< std::pair< vertex, vertex >, std::size_t > removals;
        const auto removals_of = [&](std::size_t e) -> std::size_t&
        {
            const auto [u, v] = m_graph.edges[e];
            return removals[u > v && is_undirected ? std::pair(v, u)
                                                   : std::pair(u, v)];
        };
        table rows(m_in, m_graph.separator);
        std::size_t e = 0;
        for (row next; rows.read(next); ++e)
            if (e == m_graph.edges.size() || !is_among(next[2], "+1 1 -1"))
                m_in.fail(next.text(),
                    "each row of a dynamic KONECT file has +1 or -1 after the "
                    "ends of its edge");
            else if (next[2] == "-1")
            {
                m_graph.directions[e] = direction::removed;
                ++removals_of(e);
            }
        for (e = 0; e < m_graph.edges.size(); ++e)
            if (m_graph.directions[e] != direction::removed
                && removals_of(e) != 0)
            {
                m_graph.directions[e] = direction::removed;
                --removals_of(e);
            }
    }

    // The stated sizes may count only the vertices that have edges.
    void separate_sides(std::string_view place, bool has_sizes)
    {
        std::uint64_t left = has_sizes ? parse_count(word()).value_or(0) : 0;
        std::uint64_t right = has_sizes ? parse_count(word()).value_or(0) : 0;
        const auto renumber = [&](vertex& v, std::uint64_t& side)
        {
            const std::uint64_t number
                = parse_count(m_graph.vertices[v]).value_or(0);
            if (number == 0)
                m_in.fail("each side of a bipartite KONECT file is numbered "
                          "from 1, but this one has the vertex "
                    + quote(m_graph.vertices[v])
                    + ". If the sides share no names, pass --format edges");
            side = (std::max)(side, number);
            v = static_cast< vertex >(number - 1);
        };
        for (edge& e : m_graph.edges)
        {
            renumber(e.source, left);
            renumber(e.target, right);
        }
        number_two_sides(left, right, place);
        for (edge& e : m_graph.edges)
            e.target += static_cast< vertex >(left);
    }
};

} // namespace

void read_konect(draft& graph) { konect_reader(graph).read(); }

} // namespace mader
