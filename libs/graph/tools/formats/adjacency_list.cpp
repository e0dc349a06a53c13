// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Each row is a vertex and then its neighbours. An edge may be listed at one
// end or at both.

#include "formats/common/draft.hpp"
#include "formats/common/headed_table.hpp"
#include "formats/formats.hpp"

namespace mader
{

void read_adjacency_list(draft& graph)
{
    const input& in = graph.in;
    headed_table file(in, graph.options.table);
    file.find_header(
        1,
        [&]
        {
            return file.find("node vertex source id") == 0U
                && file.find("neighbours neighbors adjacent targets target")
                == 1U;
        },
        [](std::size_t) { return false; });
    // Hand-written lists often have "a: b, c", whose first field is then "a:
    // b".
    const bool has_colons = file.all(file.skipped,
        [](const row& r) {
            return r[0].size() > 1
                && (ends_with(r[0], ":") || contains(r[0], ": "));
        });
    name_table heads;
    for (row next; file.read(next);)
    {
        std::string_view rest = next[0];
        const std::string_view head = trim(take(rest,
            !has_colons                ? rest.size()
                : ends_with(rest, ":") ? rest.size() - 1
                                       : rest.find(": ")));
        take(rest, 1);
        if (head.empty())
            in.fail(next.text(), "column 1, the vertex, is empty");
        if (heads.find(head) && !graph.options.table.separator)
            in.fail(next.text(), quote(head),
                " starts more than one row. If the names have spaces, they "
                "need quotes or another separator. If not, pass --separator");
        heads.add(head);
        const vertex v = graph.vertices.add(head);
        for (std::size_t column = 0; column < next.size(); ++column)
        {
            const std::string_view name
                = column == 0 ? trim(rest) : next[column];
            if (name.find_first_of("{[") == 0 || name == "->" || name == "--"
                || name == ":")
                in.fail(next.text(),
                    "an adjacency list has only names, but this row has ",
                    quote(name));
            if (!name.empty())
                graph.add_entry({ v, graph.vertices.add(name) },
                    !heads.find(name), next.text());
        }
    }
    if (heads.size() == 0)
        in.fail(in.end(), "the file lists no vertices");
    if (heads.size() < graph.vertices.size() && !graph.options.given_format
        && contains(in.text().substr(0, 4096), "\n# GMT "))
        in.fail(in.end(),
            "some vertex has no row, though NetworkX gives each one. If the "
            "file is not truncated, and no names have spaces, pass --format "
            "adjacency");
    file.rows.refuse_doubtful_comment(graph.vertices);
    graph.report(describe_separator(file.rows.separator())
        + (file.has_header ? ", a header" : ", no header"));
}

} // namespace mader
