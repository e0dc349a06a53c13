// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// After the header, line i lists the neighbours of vertex i. An edge is listed
// at both its ends, and a loop once.

#include "formats/common/reader.hpp"
#include "formats/formats.hpp"

namespace mader
{
namespace
{

class metis_reader : text_reader
{
public:
    using text_reader::text_reader;

    void read()
    {
        while (next_line("%#") && !is_digit(m_line.front()))
        {
            // a title
        }
        const std::string_view size = word();
        number_vertices(size);
        const std::string_view stated = word();
        count(stated, "the number of edges");

        // Three flags: vertex sizes, vertex weights, edge weights.
        const std::string_view flags = word();
        if (flags.size() > 3
            || flags.find_first_not_of("01") != std::string_view::npos)
            m_in.unexpected(
                flags, "a METIS format code of up to three zeros and ones");
        const std::uint64_t code = parse_count(flags).value_or(0);
        const std::uint64_t leading = code / 100
            + code / 10 % 10
                * std::clamp< std::uint64_t >(
                    parse_count(word()).value_or(1), 1, m_in.text().size());

        vertex v = 0;
        std::size_t loops = 0;
        for (const std::string_view line : find_lists(size))
        {
            m_line = line;
            for (std::uint64_t i = 0; i < leading; ++i)
                count(word(), "a vertex size or weight");
            while (!m_line.empty())
            {
                const std::size_t e = m_graph.add_edge(
                    { v, numbered(word()) }, direction::mirrored, line);
                loops += m_graph.edges[e].target == v;
                if (code % 10 == 1 && m_line.empty())
                    m_in.fail(line, "the last neighbour has no edge weight");
                if (code % 10 == 1)
                    m_graph.set_number(word());
            }
            ++v;
        }

        const pairing found = pair_opposites(m_graph, direction::mirrored);
        if (found.single)
            m_graph.refuse_edge(*found.single,
                " is not listed at its other end, as METIS requires. A blank "
                "line stands for a vertex with no neighbours. For another "
                "format, pass --format");
        // The lists are symmetric and all there, so none of them is cut short,
        // and the header may count each edge twice.
        if (const std::uint64_t edges = found.pairs.size() + loops;
            parse_count(stated) != 2 * edges)
            check_count(stated, edges, "edges");
        m_graph.is_symmetric = true;
        // With no weights to compare, the edges need not be paired again.
        if (!m_graph.edge_attributes.wanted.empty())
            return;
        m_graph.restate(direction::mirrored, direction::undirected);
        for (const opposite_pair& pair : found.pairs)
            m_graph.directions[pair.later] = direction::removed;
    }

private:
    // A blank line is a vertex with no neighbours, unless every vertex has a
    // line without the blank ones.
    field_list find_lists(std::string_view stated)
    {
        const std::size_t size = m_graph.vertices.size();
        field_list all;
        field_list filled;
        while (!m_rest.empty() && filled.size() <= size)
            if (const std::string_view line = trim(take_line(m_rest));
                line.empty() || !is_one_of(line.front(), "%#"))
            {
                all.push_back(line);
                if (!line.empty())
                    filled.push_back(line);
            }
        if (filled.size() >= size)
            all = std::move(filled);
        // A last line that is blank leaves no trace without its line end.
        else if (ends_with(m_in.text(), "\n"))
            all.push_back(m_rest);
        while (all.size() > size && all.back().empty())
            all.pop_back();
        if (all.size() > size)
            m_in.fail(all.back(), "the header gives the number of vertices as ",
                size, ", but the file has more lines");
        check_count(stated, all.size(), "vertices");
        return all;
    }
};

} // namespace

void read_metis(draft& graph) { metis_reader(graph).read(); }

} // namespace mader
