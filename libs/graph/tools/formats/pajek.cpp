// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/numbered.hpp"
#include "formats/readers.hpp"
#include "text/entities.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <utility>

// Pajek's networks: "*Vertices N", a line "NUMBER LABEL" for some of them, and
// then sections of edges, each under a line that starts with a star.

namespace mader
{
namespace
{

constexpr std::string_view edge_sections
    = "*edges *arcs *edgeslist *arcslist *matrix";

std::string_view next_line(std::string_view& rest)
{
    return take_filled_line(rest, "%#");
}

struct network
{
    std::string_view name;
    std::string_view onward; // the file from its *Vertices on
    std::string_view first_edges;
};

// Each object of a project has its own *Vertices, but only a network has edges.
std::vector< network > find_networks(const input& in)
{
    std::vector< network > found;
    network next;
    std::string_view previous; // section
    for (std::string_view rest = in.text(); !rest.empty();)
    {
        const std::string_view onward = rest;
        std::string_view line = next_line(rest);
        if (!starts_with(line, "*"))
            continue;
        const std::string_view section = take_word(line);
        if (is_keyword(section, "*vertices"))
            next.onward = onward;
        else if (!is_among(section, edge_sections))
            next
                = { is_keyword(section, "*network") ? trim(line) : "", {}, {} };
        else if (is_keyword(previous, "*vertices"))
        {
            next.first_edges = section;
            found.push_back(std::exchange(next, {}));
        }
        else if (!found.empty() && !is_among(previous, edge_sections))
            in.fail(previous,
                "expected *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix, but "
                "found "
                    + quote(previous));
        previous = section;
    }
    return found;
}

// The file from the network that is to be read.
std::string_view choose_network(
    const input& in, const std::optional< std::string >& wanted)
{
    const std::vector< network > all = find_networks(in);
    if (all.empty() || (all.size() == 1 && !wanted))
        return all.empty() ? in.text() : all.front().onward;
    const auto is_named = [&](const network& each)
    {
        return wanted
            && (each.name == *wanted || each.name == '"' + *wanted + '"');
    };
    if (const auto number = parse_count(wanted.value_or(""));
        number && *number != 0 && *number <= all.size())
        return all[static_cast< std::size_t >(*number - 1)].onward;
    if (std::count_if(all.begin(), all.end(), is_named) == 1)
        return std::find_if(all.begin(), all.end(), is_named)->onward;
    constexpr std::size_t most_listed = 12;
    std::string choices = ". Pass --network with a number or a name:";
    for (std::size_t i = 0; i < all.size() && i < most_listed; ++i)
        choices += (i == 0 ? " " : ", ") + std::to_string(i + 1)
            + (all[i].name.empty() ? "" : ' ' + quote(all[i].name));
    if (all.size() > most_listed)
        choices += ", ...";
    if (wanted)
        in.fail(quote(*wanted) + " does not single out a network" + choices);
    in.fail(
        all[1].first_edges, "the file holds more than one network" + choices);
}

class pajek_reader
{
public:
    pajek_reader(const input& in, const graph_options& options)
        : m_in(in)
        , m_rest(choose_network(in, options.network))
        , m_graph(options)
    {
    }

    draft read()
    {
        do
            advance();
        while (!m_line.empty() && !is_keyword(keyword(), "*vertices"));
        if (m_line.empty())
            m_in.fail(
                m_in.end(), "this Pajek file has no line \"*Vertices N\"");
        read_vertices();
        if (m_line.empty())
            m_in.fail(m_in.end(),
                "the file ends before *Edges or *Arcs. Is it truncated?");
        while (is_among(keyword(), edge_sections))
            read_edge_section();
        // A project goes on with further objects, each with its own *Vertices.
        if (!m_line.empty()
            && !is_among(keyword(),
                "*partition *vector *permutation *cluster *hierarchy *network "
                "*vertices"))
            m_in.fail(m_line,
                "expected *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix, but "
                "found "
                    + quote(keyword()));
        m_graph.customary_names = { "label" };
        return std::move(m_graph);
    }

private:
    // The line is empty at the end of the file.
    void advance() { m_line = next_line(m_rest); }

    bool advance_in_section()
    {
        advance();
        return !m_line.empty() && m_line.front() != '*';
    }

    std::string_view keyword() const
    {
        std::string_view line = m_line;
        return take_word(line);
    }

    // NetworkX leaves a quote inside quotes as it is, and igraph escapes it.
    std::string take_text()
    {
        take_while(m_line, is_blank);
        const std::string_view start = m_line;
        if (!take_prefix(m_line, "\""))
            return expand_entities(take_word(m_line), false);
        std::string text;
        while (!m_line.empty())
        {
            // A backslash before the quote that ends the line is no escape.
            if (m_line.size() > 2
                && (starts_with(m_line, "\\\"") || starts_with(m_line, "\\\\")))
                take(m_line, 1);
            else if (m_line.front() == '"'
                && (m_line.size() == 1 || is_blank(m_line[1])))
            {
                take(m_line, 1);
                return expand_entities(text, false);
            }
            text += take(m_line, 1);
        }
        m_in.fail(start, "a quote is opened here and never closed");
    }

    // Empty, and nothing is taken, if the next word is not one.
    std::string_view take_number()
    {
        std::string_view rest = m_line;
        const std::string_view word = take_word(rest);
        if (!is_digits(word) && !parse_number(word))
            return {};
        m_line = rest;
        return word;
    }

    // The rest of the line is names and values in turn.
    void read_parameters(attribute_table& attributes, std::size_t item)
    {
        if (!attributes.wants_any() && contains(m_line, " capacity "))
            attributes.key("capacity");
        while (attributes.wants_any() && !m_line.empty())
        {
            const std::string_view place = m_line;
            const std::string name = take_text();
            attributes.set(item, name, take_text(), place);
        }
    }

    std::uint64_t count_lines_in_section() const
    {
        std::uint64_t count = 0;
        std::string_view rest = m_rest;
        for (auto line = next_line(rest); !line.empty() && line.front() != '*';
             line = next_line(rest))
            ++count;
        return count;
    }

    // A line such as "2: 1 5" starts with the number of its relation.
    void skip_relation()
    {
        std::string_view rest = m_line;
        if (!take_while(rest, is_digit).empty() && take_prefix(rest, ":"))
            m_line = rest;
    }

    void read_vertices()
    {
        take_word(m_line);
        m_graph.vertices = m_line.empty()
            ? numbered_vertices(m_in, m_line, count_lines_in_section())
            : read_vertex_count(m_in, take_word(m_line));
        m_first_mode = (std::min)(parse_count(take_word(m_line)).value_or(0),
            std::uint64_t { m_graph.vertices.size() });
        std::vector< bool > is_listed(m_graph.vertices.size());
        while (advance_in_section())
        {
            const std::string_view number = take_word(m_line);
            const vertex v = read_vertex(m_in, number, m_graph.vertices);
            if (is_listed[v])
                m_in.fail(
                    number, "vertex " + quote(number) + " is listed twice");
            is_listed[v] = true;
            m_graph.vertex_attributes.set(v, "label", take_text(), number);
            while (!take_number().empty()) // coordinates
            {
            }
            if (is_among(keyword(),
                    "ellipse box diamond triangle cross empty house man woman "
                    "circle square"))
                take_word(m_line);
            read_parameters(m_graph.vertex_attributes, v);
        }
    }

    void read_edge_section()
    {
        const std::string_view kind = take_word(m_line);
        if (is_keyword(kind, "*matrix"))
            return read_matrix(kind);
        const std::string_view stated = take_word(m_line);
        const std::size_t before = m_graph.edges.size();
        const direction way
            = to_lower(kind[1]) == 'a' ? direction::arc : direction::undirected;
        const bool has_lists = is_among(kind, "*edgeslist *arcslist");
        while (advance_in_section())
            if (skip_relation(); has_lists)
                read_list(way == direction::arc ? way : direction::mirrored);
            else
            {
                const std::string_view place = m_line;
                const std::size_t e = m_graph.add_edge(
                    take_edge(m_in, m_line, m_graph.vertices), way, place);
                if (m_graph.edge_attributes.wants_any())
                    m_graph.set_weight(take_number());
                read_parameters(m_graph.edge_attributes, e);
            }
        if (is_digits(stated) && !has_lists)
            check_count(m_in, stated, m_graph.edges.size() - before, "edges");
    }

    // In a list, a minus only says how the line is drawn.
    vertex take_listed_vertex()
    {
        std::string_view word = take_word(m_line);
        take_prefix(word, "-");
        return read_vertex(m_in, word, m_graph.vertices);
    }

    void read_list(direction way)
    {
        const std::string_view place = m_line;
        const vertex u = take_listed_vertex();
        while (!m_line.empty())
            m_graph.add_edge({ u, take_listed_vertex() }, way, place);
    }

    // In a two-mode network, the rows are one mode and the columns the other.
    void read_matrix(std::string_view place)
    {
        const std::uint64_t rows
            = m_first_mode != 0 ? m_first_mode : m_graph.vertices.size();
        const std::uint64_t columns = m_graph.vertices.size() - m_first_mode;
        std::uint64_t cells = 0;
        while (advance_in_section())
            for (; !m_line.empty(); ++cells)
            {
                const std::string_view word = take_word(m_line);
                const std::optional< double > value = parse_cell_number(word);
                if (!value || cells == rows * columns)
                    m_in.fail(word,
                        std::string(value ? "expected the matrix to end"
                                          : "expected a number")
                            + ", but found " + quote(word));
                if (*value == 0)
                    continue;
                m_graph.add_edge(
                    { static_cast< vertex >(cells / columns),
                        static_cast< vertex >(m_first_mode + cells % columns) },
                    direction::mirrored, word);
                m_graph.set_weight(word);
            }
        if (cells != rows * columns)
            m_in.fail(place,
                "this matrix has " + std::to_string(cells) + " of its "
                    + counted(rows * columns, "number") + ". Is it truncated?");
    }

    const input& m_in;
    std::string_view m_rest;
    std::string_view m_line; // what is left of it
    std::uint64_t m_first_mode = 0; // its vertices, in a two-mode network
    draft m_graph;
};

} // namespace

bool marks_pajek(const opening_line& line)
{
    return is_keyword(line.first_word, "*vertices");
}

draft read_pajek(const input& in, const graph_options& options)
{
    return pajek_reader(in, options).read();
}

} // namespace mader
