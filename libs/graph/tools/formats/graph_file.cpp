// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/graph_file.hpp"

#include "formats/formats.hpp"
#include "text/strings.hpp"

#include <utility>

namespace mader
{
namespace
{

// How many lines of title may hide the line that marks a format, and in how
// many comments one is looked for.
constexpr int longest_title = 10;
constexpr int comments_searched = 10;

// That of "roads.csv.gz" is "csv".
std::string_view extension_of(std::string_view name)
{
    for (std::size_t dot = name.rfind('.'); dot != std::string_view::npos;
         dot = name.rfind('.'))
    {
        if (!is_among(name.substr(dot + 1), "gz bz2"))
            return name.substr(dot + 1);
        name = name.substr(0, dot);
    }
    return {};
}

[[noreturn]] void refuse(const input& in, std::string_view place,
    const std::string& claim, const format& found)
{
    in.fail(place,
        claim + std::string(found.title)
            + ", which is not supported. Export the graph as an edge list or "
              "GraphML, or pass --format if it is one of "
            + format_names());
}

const format* format_by_mark(const input& in)
{
    std::string_view rest = in.text();
    for (int lines = 0, comments = 0; lines <= longest_title && !rest.empty();)
    {
        const std::string_view onward = rest;
        const std::string_view text = trim(take_line(rest));
        std::string_view words = text;
        const std::string_view first = take_word(words);
        const bool is_comment = is_keyword(first, "c")
            || starts_with(first, "#") || starts_with(first, "%");
        if (first.empty() || (is_comment && comments == comments_searched))
            continue;
        const opening_line line { text, first, take_word(words), onward,
            extension_of(in.name()), is_comment, lines == 0 };
        for (const format& each : formats())
            if (each.is_marked_by && each.is_marked_by(line))
            {
                if (!each.read)
                    refuse(in, text, "this looks like ", each);
                return &each;
            }
        ++(is_comment ? comments : lines);
    }
    return nullptr;
}

const format* format_by_extension(const input& in)
{
    const std::string_view extension = extension_of(in.name());
    const format* found = nullptr;
    for (const format& each : formats())
    {
        if (!is_among(extension, each.extensions))
            continue;
        if (!each.read)
            refuse(in, in.text(), "by its extension this is ", each);
        if (found)
            in.fail("a ." + std::string(extension) + " file is "
                + std::string(found->title) + " or " + std::string(each.title)
                + ", but this one has the marks of neither. For another "
                  "format, pass --format");
        found = &each;
    }
    return found;
}

bool has_even_columns(const input& in)
{
    table rows(in, ' ', vertex_names());
    row next;
    const std::size_t width = rows.read(next) ? next.size() : 0;
    while (rows.read(next))
        if (next.size() != width)
            return false;
    return true;
}

const format& detect_format(const input& in, const graph_options& options)
{
    // Under its metadata, TNTP is a table.
    if (const format* const marked = format_by_mark(in);
        marked && !(options.columns && marked->read == read_tntp))
        return *marked;
    if (options.columns)
        return *find_format("edges");
    if (const format* const named = format_by_extension(in))
        return *named;
    if (!is_valid_metis(in))
        return *find_format("edges");
    if (has_even_columns(in))
        in.fail("the file is valid both as METIS and as an edge list. Pass "
                "--format metis or --format edges");
    return *find_format("metis");
}

} // namespace

instance read_graph(const input& in, const graph_options& options)
{
    if (trim(in.text()).empty())
        in.fail("the file is empty");
    const format& chosen = options.given_format ? *options.given_format
                                                : detect_format(in, options);
    const auto refuse_flag = [&](const std::string& use)
    {
        in.fail(use + ", but the file is read as " + std::string(chosen.title)
            + " (--format settles this)");
    };
    if (options.columns && chosen.read != read_edge_list
        && chosen.read != read_konect)
        refuse_flag("--columns is for an edge list");
    if (options.network && chosen.read != read_pajek)
        refuse_flag("--network is for Pajek");
    if (options.link_ends && chosen.read != read_node_link)
        refuse_flag("--link-ends is for JSON");
    draft graph = chosen.read(in, options);
    if (graph.format_title.empty())
        graph.format_title = chosen.title;
    return finish(std::move(graph), in, options);
}

} // namespace mader
