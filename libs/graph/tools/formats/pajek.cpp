// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Pajek's networks: "*Vertices N", a line "NUMBER LABEL" for some of them, and
// then sections of edges, each under a line that starts with a star.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"
#include "text/entities.hpp"
#include "text/numbers.hpp"

namespace mader
{
namespace
{

constexpr std::string_view edge_sections
    = "*edges *arcs *edgeslist *arcslist *matrix";

class pajek_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        choose_network();
        read_vertices();
        while (is_among(keyword(), edge_sections))
            read_edge_section();
        // A project goes on with further objects, each with its own *Vertices.
        if (!m_line.empty()
            && !is_among(keyword(),
                "*partition *vector *permutation *cluster *hierarchy *network "
                "*vertices"))
            m_in.unexpected(
                keyword(), "*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix");
        m_graph.is_named_by_labels = true;
    }

private:
    bool advance_in_section()
    {
        return next_line("%#") && m_line.front() != '*';
    }

    std::string_view keyword() const
    {
        std::string_view line = m_line;
        return take_word(line);
    }

    // Moves to its *Vertices. Each object of a project has those, but only a
    // network has edges after them.
    void choose_network()
    {
        text_list names;
        field_list starts;
        std::string name;
        std::string_view start;
        for (std::string_view onward = m_rest; next_line("%#"); onward = m_rest)
        {
            if (m_line.front() != '*')
                continue;
            const std::string_view section = word();
            if (is_among(section, edge_sections) && !start.empty())
            {
                names.push_back(std::exchange(name, {}));
                starts.push_back(start);
            }
            if (is_keyword(section, "*network"))
                name = trim(m_line);
            start = is_keyword(section, "*vertices") ? onward : "";
        }
        if (starts.empty())
            m_in.unexpected(m_line, "*Vertices and then *Edges or *Arcs");
        const auto& wanted = m_graph.options.network;
        field_list chosen;
        for (std::size_t i = 0; i < names.size(); ++i)
            if (!wanted
                || (is_digits(*wanted) ? parse_count(*wanted) == i + 1
                                       : names[i] == *wanted
                            || names[i] == '"' + *wanted + '"'))
                chosen.push_back(starts[i]);
        if (chosen.size() != 1)
            m_in.fail(
                (wanted ? quote(*wanted) + " does not single out a network"
                        : "the file holds more than one network")
                + ". Pass --network with a number or a name: "
                + list_choices(names));
        m_rest = chosen.front();
        next_line("%#");
    }

    // NetworkX leaves a quote inside quotes as it is, and igraph escapes it.
    std::string take_text()
    {
        take_while(m_line, is_blank);
        if (!take_prefix(m_line, "\""))
            return expand_entities(word(), false);
        std::string text;
        while (m_line != "\"" && !take_prefix(m_line, "\" ")
            && !take_prefix(m_line, "\"\t"))
        {
            if (m_line.empty())
                m_in.fail(m_line, "a quote is opened here and never closed");
            // A backslash before the quote that ends the line is no escape.
            if (m_line.size() > 2 && m_line[0] == '\\'
                && is_one_of(m_line[1], "\"\\"))
                take(m_line, 1);
            text += take(m_line, 1);
        }
        take(m_line, m_line == "\"" ? 1 : 0);
        return expand_entities(text, false);
    }

    // Empty, and nothing is taken, if the next word is not one.
    std::string_view take_number()
    {
        return parse_number(keyword()) ? word() : "";
    }

    // The rest of the line is names and values in turn.
    void read_parameters(attribute_table& attributes, std::size_t item)
    {
        while (!attributes.wanted.empty() && !m_line.empty())
        {
            const std::string name = take_text();
            attributes.set(item, name, take_text(), m_line);
        }
    }

    void read_vertices()
    {
        word();
        if (const std::string_view rest = m_rest; m_line.empty())
        {
            std::uint64_t lines = 0;
            while (advance_in_section())
                ++lines;
            number_vertices(lines, rest);
            m_rest = rest;
        }
        else
        {
            number_vertices(word());
            m_first_mode = (std::min)(parse_count(word()).value_or(0),
                std::uint64_t { m_graph.vertices.size() });
        }
        std::vector< bool > is_listed(m_graph.vertices.size());
        while (advance_in_section())
        {
            const std::string_view number = word();
            const vertex v = numbered(number);
            if (is_listed[v])
                m_in.fail(number, "vertex ", quote(number), " is listed twice");
            is_listed[v] = true;
            m_graph.vertex_attributes.set(v, "label", take_text(), number);
            for (const char* axis : { "x", "y" })
                m_graph.vertex_attributes.set(v, axis, take_number(), number);
            while (!take_number().empty())
            {
            }
            if (is_among(keyword(),
                    "ellipse box diamond triangle cross empty house man woman "
                    "circle square"))
                word();
            read_parameters(m_graph.vertex_attributes, v);
        }
    }

    void read_edge_section()
    {
        const std::string_view kind = word();
        if (is_keyword(kind, "*matrix"))
            return read_matrix(kind);
        const std::string_view stated = word();
        const std::size_t before = m_graph.edges.size();
        const bool has_arcs = to_lower(kind[1]) == 'a';
        const bool has_lists = is_among(kind, "*edgeslist *arcslist");
        while (advance_in_section())
        {
            // A line such as "2: 1 5" starts with the number of its relation.
            if (std::string_view rest = m_line;
                !take_while(rest, is_digit).empty() && take_prefix(rest, ":"))
                m_line = rest;
            if (has_lists)
                for (const vertex u = take_listed_vertex(); !m_line.empty();)
                    m_graph.add_edge({ u, take_listed_vertex() },
                        has_arcs ? direction::arc : direction::mirrored,
                        m_line);
            else
            {
                const std::size_t e = take_edge(
                    has_arcs ? direction::arc : direction::undirected);
                m_graph.set_number(take_number());
                read_parameters(m_graph.edge_attributes, e);
            }
        }
        if (is_digits(stated) && !has_lists)
            check_count(stated, m_graph.edges.size() - before, "edges");
    }

    // In a list, a minus only says how the line is drawn.
    vertex take_listed_vertex()
    {
        std::string_view text = word();
        take_prefix(text, "-");
        return numbered(text);
    }

    // Its entries are arcs. But in a two-mode network, the rows are one mode
    // and the columns the other.
    void read_matrix(std::string_view place)
    {
        const std::uint64_t columns = m_graph.vertices.size() - m_first_mode;
        const std::uint64_t size
            = columns * (m_first_mode != 0 ? m_first_mode : columns);
        std::uint64_t cells = 0;
        while (advance_in_section())
            for (; !m_line.empty(); ++cells)
            {
                const std::string_view text = word();
                const auto value = parse_cell_number(text);
                if (!value || cells == size)
                    m_in.unexpected(
                        text, value ? "the matrix to end" : "a number");
                if (*value == 0)
                    continue;
                m_graph.add_edge(
                    { static_cast< vertex >(cells / columns),
                        static_cast< vertex >(m_first_mode + cells % columns) },
                    m_first_mode != 0 || m_graph.options.ignores_direction
                            || m_graph.options.label_attribute
                        ? direction::mirrored
                        : direction::arc,
                    text);
                m_graph.set_number(text);
            }
        if (cells != size)
            m_in.fail(place, "this matrix has ", cells, " of its ", size,
                " numbers. Is it truncated?");
    }

    std::uint64_t m_first_mode = 0; // its vertices, in a two-mode network
};

} // namespace

void read_pajek(draft& graph) { pajek_reader(graph).read(); }

} // namespace mader
