// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// SteinLib's format, which the PACE 2018 challenge also used.

#include "formats/common/blocks.hpp"
#include "formats/common/reader.hpp"
#include "formats/formats.hpp"

namespace mader
{
namespace
{

class stp_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        bool in_preamble = true; // the magic number, or a title
        while (advance() && !at("eof"))
            if (at("section"))
            {
                in_preamble = false;
                read_section(word());
            }
            else if (!in_preamble)
                m_in.unexpected(m_keyword, "SECTION or EOF");
        // Once the terminals are in, nothing that matters can have been lost.
        if (!m_has_graph || (m_keyword.empty() && !m_has_terminals))
            m_in.unexpected(
                m_keyword, m_has_graph ? "terminals or EOF" : "SECTION Graph");
        if (advance() && at("section 33d32945"))
            m_in.unexpected(m_keyword, "nothing after EOF");
        name_table blocks;
        blocks.add({});
        m_graph.terminals = make_partition(
            m_terminals, blocks, m_graph.vertices, m_in, m_graph.options);
    }

private:
    bool advance()
    {
        next_line("#");
        m_keyword = word();
        return !m_keyword.empty();
    }

    bool at(std::string_view keywords) const
    {
        return is_among(m_keyword, keywords);
    }

    // Returns false at the section's END.
    bool advance_in_section()
    {
        if (!advance() || is_keyword(m_keyword, "section"))
            m_in.unexpected(m_keyword, "END");
        return !is_keyword(m_keyword, "end");
    }

    void read_section(std::string_view name)
    {
        if (is_keyword(name, m_has_graph ? "graph" : "terminals"))
            m_in.fail(name, "expected one SECTION Graph, before the terminals");
        if (is_keyword(name, "graph"))
            return read_graph_section();
        if (is_keyword(name, "terminals"))
            return read_terminals_section();
        while (advance_in_section())
        {
        }
    }

    void read_graph_section()
    {
        std::string_view stated_edges;
        std::string_view stated_arcs;
        std::uint64_t arcs = 0;
        while (advance_in_section() || !m_has_graph)
            if (at("e a") && m_has_graph)
            {
                arcs += at("a");
                take_edge(at("a") ? direction::arc : direction::undirected);
                m_graph.set_number(word());
            }
            else if (at("edges arcs"))
                (at("arcs") ? stated_arcs : stated_edges) = word();
            else if (at("nodes") && !std::exchange(m_has_graph, true))
                number_vertices(word());
            else if (!at("obstacles"))
                m_in.unexpected(m_keyword,
                    m_has_graph ? "Edges, Arcs, E, A or END" : "Nodes");
        std::uint64_t edges = m_graph.edges.size() - arcs;
        // OGDF counts arcs as edges, and may count each for both directions.
        if (edges == 0 && stated_arcs.empty())
            edges = parse_count(stated_edges) == 2 * arcs ? 2 * arcs : arcs;
        if (!stated_edges.empty())
            check_count(stated_edges, edges, "edges");
        if (!stated_arcs.empty())
            check_count(stated_arcs, arcs, "arcs");
    }

    void read_terminals_section()
    {
        m_has_terminals = true;
        const std::size_t before = m_terminals.size();
        std::string_view stated;
        std::string_view root;
        while (advance_in_section())
            if (at("t tp"))
                m_terminals.push_back({ numbered(word()), 0, m_keyword });
            else if (at("terminals root rootp"))
                (at("terminals") ? stated : root) = word();
            else
                m_in.unexpected(m_keyword, "Terminals, T or END");
        // The root is a terminal if the count says so.
        if (!root.empty()
            && parse_count(stated) == m_terminals.size() - before + 1)
            m_terminals.push_back({ numbered(root), 0, root });
        if (!stated.empty())
            check_count(stated, m_terminals.size() - before, "terminals");
    }

    std::string_view m_keyword; // the current line's first word
    bool m_has_graph = false;
    bool m_has_terminals = false;
    std::vector< listed_terminal > m_terminals;
};

} // namespace

void read_stp(draft& graph) { stp_reader(graph).read(); }

} // namespace mader
