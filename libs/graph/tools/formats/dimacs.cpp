// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The DIMACS challenges' formats for cliques, colouring, shortest paths and
// flows, and PACE's variant whose edges have no letter in front.

#include "formats/common/blocks.hpp"
#include "formats/common/reader.hpp"
#include "formats/formats.hpp"

namespace mader
{
namespace
{

class dimacs_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        constexpr const char* problem_line
            = "\"p PROBLEM VERTICES EDGES\" before the first edge";
        for (std::string_view kind; !is_keyword(kind, "p");)
        {
            const bool has_line = next_line("#%");
            kind = word();
            if (!has_line
                || ((is_among(kind, "e a") || is_digits(kind))
                    && is_digits(word())))
                m_in.unexpected(kind, problem_line);
        }
        const std::string_view problem = word();
        if (is_among(problem, "cnf wcnf sat hs"))
            m_in.fail(
                problem, "a DIMACS ", quote(problem), " file is not a graph");
        number_vertices(word());
        const std::string_view stated = word();
        const bool is_flow = is_keyword(problem, "max");
        graph_options& options = m_graph.options;
        const bool may_be_asked = is_flow
            && options.ends == path_ends::as_in_file
            && !options.ignores_direction;
        if (may_be_asked)
            m_graph.edge_attributes.wanted.emplace_back("capacity");

        while (next_line("#%"))
        {
            const std::string_view kind
                = is_digit(m_line.front()) ? "e" : word();
            if (is_among(kind, "e a"))
            {
                take_edge(is_keyword(kind, "a") ? direction::arc
                                                : direction::unstated);
                // An arc of a minimum-cost flow has the two bounds of its flow,
                // then its cost. That of a maximum flow has only its capacity,
                // which is its weight too.
                if (is_keyword(problem, "min") && !word().empty())
                    m_graph.set_number(word(), "capacity");
                const std::string_view weight = word();
                if (is_flow)
                    m_graph.set_number(weight, "capacity");
                m_graph.set_number(weight);
            }
            else if (is_flow && is_keyword(kind, "n"))
                read_terminal();
            // Comments, weights, coordinates and the parameters of generators.
            else if (!is_among(kind, "c n v d x"))
                m_in.unexpected(kind, "a line that starts with e, a, n or c");
        }
        check_edge_count(stated);
        m_graph.terminals = make_partition(
            m_terminals, m_blocks, m_graph.vertices, m_in, options);
        if (may_be_asked && m_terminals.size() == 2 && m_blocks.size() == 2)
        {
            m_graph.flow_ends = { m_terminals[*m_blocks.find("s")].v,
                m_terminals[*m_blocks.find("t")].v };
            options.capacity_attribute
                = options.capacity_attribute.value_or("capacity");
        }
    }

private:
    void read_terminal()
    {
        const vertex v = numbered(word());
        const std::string_view role = word();
        if (!is_among(role, "s t"))
            m_in.unexpected(role, "s or t after the vertex");
        m_terminals.push_back(
            { v, m_blocks.add(is_keyword(role, "s") ? "s" : "t"), role });
    }

    // Some colouring files list each edge once and count it twice, and some do
    // the reverse. Half a file would look like the first kind, but it would
    // repeat some edges or, as the lists are sorted, not reach the last vertex.
    void check_edge_count(std::string_view place)
    {
        const auto& edges = m_graph.edges;
        const std::uint64_t stated = count(place, "the number of edges");
        if (stated == edges.size())
            return;
        const pairing found = pair_opposites(m_graph, direction::unstated);
        if (found.pairs.size() == stated && 2 * stated == edges.size())
            return m_graph.restate(direction::unstated, direction::mirrored);
        const std::uint64_t n = m_graph.vertices.size();
        if (stated != 2 * edges.size() || !found.single || !found.pairs.empty()
            || (stated <= n * (n - 1) / 2
                && none_of(edges,
                    [&](edge e)
                    { return e.source == n - 1 || e.target == n - 1; })))
            check_count(place, edges.size(), "edges");
        m_graph.report("each edge counted twice");
    }

    name_table m_blocks;
    std::vector< listed_terminal > m_terminals;
};

} // namespace

void read_dimacs(draft& graph) { dimacs_reader(graph).read(); }

} // namespace mader
