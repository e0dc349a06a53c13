// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The side files whose rows are two vertices.

#include "formats/side/pairs.hpp"

#include "formats/common/headed_table.hpp"
#include "formats/side/vertex_files.hpp"
#include "text/look_alikes.hpp"

#include <map>
#include <set>

namespace mader
{
namespace
{

class pairs_table : public headed_table
{
public:
    // A header stands above the first row of vertices. It is known by its
    // words, or else it is the first row, and has neither a vertex nor a
    // number.
    pairs_table(const input& file, const vertex_names& vertices)
        : headed_table(file, {}, vertices)
        , m_vertices(vertices)
    {
        const auto is_data = [&](std::string_view field)
        { return vertices.find(field) || is_digits(field); };
        std::size_t limit = 0;
        while (limit < top.size() && !vertices.find(trim(top[limit].text()))
            && !(vertices.find(top[limit][0])
                && (top[limit][1].empty() || vertices.find(top[limit][1]))))
            ++limit;
        find_header(
            limit,
            [&] {
                return choose_ends(true)
                    || (names.size() == 1 && find("vertex node"));
            },
            [&](std::size_t i)
            {
                return i == 0 && top.size() > 1 && top[0].filled() > 1
                    && none_of(top[0], is_data);
            });
    }

    edge ends_of(const row& r)
    {
        // Among numbers, the first might only count the rows.
        if (r[first].empty() || r[second].empty()
            || (!in.is_trusted()
                && (is_value(r[first]) ? has_more(r) : has_more_words(r))))
            in.fail(r.text(), "expected two vertices, but found ",
                counted(r.filled(), "field"),
                ". Put a name with spaces in quotes, head two columns \"from\" "
                "and \"to\", or pass --as-is to ignore further columns");
        check_alignment(r, (std::max)(first, second),
            "Put a heading with spaces in quotes");
        return { find_vertex(r[first], r), find_vertex(r[second], r) };
    }

    // A guess at what was meant reads all names, so only the first get one.
    vertex find_vertex(std::string_view name, const row& r)
    {
        auto v = m_vertices.find(name);
        // Our own tables put an apostrophe before what looks like a formula.
        if (!v && starts_with(name, "'"))
            v = m_vertices.find(name.substr(1));
        if (!v)
            in.fail(r.text(), "vertex ",
                ++m_unknown <= 20 ? describe_missing(name, m_vertices)
                                  : quote(name) + " is not in the graph");
        return *v;
    }

private:
    const vertex_names& m_vertices;
    std::size_t m_unknown = 0;
};

} // namespace

std::vector< pair_row > read_pairs(
    const input& in, const vertex_names& vertices)
{
    pairs_table file(in, vertices);
    std::vector< pair_row > pairs;
    for (row next;;)
        try
        {
            if (!file.read(next))
                break;
            const auto [from, to] = file.ends_of(next);
            if (from == to)
                in.fail(next.text(), "both ends are the vertex ",
                    quote(vertices[from]));
            pairs.push_back({ in.line(next.text()), from, to, {} });
        }
        catch (const input_error& error)
        {
            pairs.push_back({ in.line(next.text()), 0, 0, error.what() });
        }
    file.rows.refuse_doubtful_comment(vertices);
    if (pairs.empty())
        in.note("the file lists no pairs. Write a line \"from to\" for each");
    return pairs;
}

vertices_and_edges read_closures(const input& in, instance& problem)
{
    const vertex_names& vertices = problem.vertices;
    pairs_table file(in, vertices);
    // Any row that is passed over may be a mistyped failure.
    if (file.has_header && !file.is_named && !file.names[0].empty())
        file.ends_of(file.top[0]);
    std::set< vertex > closed;
    std::map< std::pair< vertex, vertex >, std::pair< std::string_view, bool > >
        links; // its row, and whether it is there
    for (row next; file.read(next);)
    {
        const bool is_name
            = next.size() > 1 && vertices.find(trim(next.text()));
        if (is_name && vertices.find(next[0]) && vertices.find(next[1]))
            in.fail(next.text(),
                "this row is a vertex, and two vertices as well. Put quotes "
                "around each that is meant");
        if (is_name || (next[file.second].empty() && !file.has_more(next)))
            closed.insert(file.find_vertex(
                is_name ? trim(next.text()) : next[file.first], next));
        else
        {
            const edge ends = file.ends_of(next);
            links[std::minmax(ends.source, ends.target)].first = next.text();
        }
    }
    file.rows.refuse_doubtful_comment(vertices);
    vertices_and_edges result { { closed.begin(), closed.end() }, {} };
    for (edge_id e = 0; e < problem.edges.size(); ++e)
        if (const auto link = links.find(
                std::minmax(problem.edges[e].source, problem.edges[e].target));
            link != links.end())
        {
            link->second.second = true;
            result.edges.push_back(e);
        }
    for (const auto& [ends, link] : links)
        if (!link.second)
            in.fail(link.first, "no edge joins ", quote(vertices[ends.first]),
                " and ", quote(vertices[ends.second]));
    return result;
}

} // namespace mader
