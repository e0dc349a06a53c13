// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/blocks.hpp"
#include "formats/common/numbered.hpp"
#include "formats/readers.hpp"
#include "text/strings.hpp"

// SteinLib's format, which the PACE 2018 challenge also used.

namespace mader
{
namespace
{

// A count that a section may state, and the lines that it counts.
struct tally
{
    std::optional< std::string_view > stated;
    std::uint64_t found = 0;

    void check(const input& in, const std::string& things) const
    {
        if (stated)
            check_count(in, *stated, found, things);
    }
};

class stp_reader
{
public:
    stp_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_rest(in.text())
        , m_result(options)
        , m_terminals(in, m_result.vertices)
    {
    }

    draft read()
    {
        bool in_preamble = true; // the magic number, or a title
        while (next_line() && !is_keyword(m_keyword, "eof"))
        {
            if (is_keyword(m_keyword, "section"))
            {
                in_preamble = false;
                read_section();
            }
            else if (!in_preamble)
                unexpected("SECTION or EOF");
        }
        if (!m_has_graph)
            m_in.fail(m_in.end(), "this STP file has no SECTION Graph");
        // Once the terminals are in, nothing that matters can have been lost.
        if (m_keyword.empty() && !m_has_terminals)
            m_in.fail(m_in.end(),
                "the file ends without terminals or EOF. Is it truncated?");
        if (next_line() && is_any_keyword(m_keyword, { "section", "33d32945" }))
            unexpected("nothing after EOF");
        m_result.terminals = m_terminals.finish();
        return std::move(m_result);
    }

private:
    bool next_line()
    {
        while (!m_rest.empty())
        {
            m_line = take_line(m_rest);
            m_keyword = take_word(m_line);
            if (!m_keyword.empty() && m_keyword.front() != '#')
                return true;
        }
        m_keyword = {};
        return false;
    }

    // Returns false at the section's END.
    bool next_in_section()
    {
        if (!next_line())
            m_in.fail(m_in.end(),
                "the file ends inside the section that starts on "
                    + m_in.line_of(m_section) + ". Is it truncated?");
        if (is_keyword(m_keyword, "section"))
            unexpected("END");
        return !is_keyword(m_keyword, "end");
    }

    [[noreturn]] void unexpected(const std::string& expected) const
    {
        m_in.fail(m_keyword,
            "expected " + expected + ", but found " + quote(m_keyword));
    }

    void read_section()
    {
        m_section = take_word(m_line);
        if (is_keyword(m_section, "graph"))
            read_graph_section();
        else if (is_keyword(m_section, "terminals"))
            read_terminals_section();
        else
            while (next_in_section())
            {
            }
    }

    void read_graph_section()
    {
        if (m_has_graph)
            m_in.fail(m_section, "the file has a second SECTION Graph");
        tally edges;
        tally arcs;
        while (next_in_section())
        {
            if (is_keyword(m_keyword, "e"))
                read_edge(edges, direction::undirected);
            else if (is_keyword(m_keyword, "a"))
                read_edge(arcs, direction::arc);
            else if (is_keyword(m_keyword, "edges"))
                edges.stated = take_word(m_line);
            else if (is_keyword(m_keyword, "arcs"))
                arcs.stated = take_word(m_line);
            else if (is_keyword(m_keyword, "nodes") && !m_has_graph)
            {
                m_result.vertices = read_vertex_count(m_in, take_word(m_line));
                m_has_graph = true;
            }
            else if (!is_keyword(m_keyword, "obstacles"))
                unexpected("Edges, Arcs, E, A or END");
        }
        if (!m_has_graph)
            unexpected("Nodes");
        // OGDF counts arcs as edges, and may count each for both directions.
        if (edges.found == 0 && edges.stated && !arcs.stated)
            edges.found = arcs.found
                * (accept_doubled_count(m_in, *edges.stated, arcs.found) ? 2
                                                                         : 1);
        edges.check(m_in, "edges");
        arcs.check(m_in, "arcs");
    }

    void read_edge(tally& kind, direction way)
    {
        if (!m_has_graph)
            unexpected("Nodes before the first edge");
        m_result.add_edge(
            take_edge(m_in, m_line, m_result.vertices), way, m_keyword);
        m_result.set_weight(take_word(m_line));
        ++kind.found;
    }

    void read_terminals_section()
    {
        if (!m_has_graph)
            m_in.fail(
                m_section, "SECTION Graph must come before the terminals");
        m_has_terminals = true;
        tally terminals;
        std::optional< std::string_view > root;
        while (next_in_section())
        {
            if (is_any_keyword(m_keyword, { "t", "tp" }))
                add_terminal(take_word(m_line), terminals);
            else if (is_keyword(m_keyword, "terminals"))
                terminals.stated = take_word(m_line);
            else if (is_any_keyword(m_keyword, { "root", "rootp" }))
                root = take_word(m_line);
            else
                unexpected("Terminals, T or END");
        }
        // The root is a terminal if the count says so.
        if (root && terminals.stated
            && parse_count(*terminals.stated) == terminals.found + 1)
            add_terminal(*root, terminals);
        terminals.check(m_in, "terminals");
    }

    void add_terminal(std::string_view word, tally& terminals)
    {
        m_terminals.add(read_vertex(m_in, word, m_result.vertices),
            m_terminals.block({}), word);
        ++terminals.found;
    }

    const input& m_in;
    std::string_view m_rest;
    std::string_view m_keyword; // the current line's first word
    std::string_view m_line; // and what follows it
    std::string_view m_section;
    bool m_has_graph = false;
    bool m_has_terminals = false;
    draft m_result;
    partition_builder m_terminals;
};

} // namespace

bool marks_stp(const opening_line& line)
{
    return (is_keyword(line.first_word, "33d32945")
               && is_keyword(line.second_word, "stp"))
        || (is_keyword(line.first_word, "section")
            && is_among(line.second_word, "graph comment comments terminals"));
}

draft read_stp(const input& in, const graph_options& options)
{
    return stp_reader(in, options).read();
}

} // namespace mader
