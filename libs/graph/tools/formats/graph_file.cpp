// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/graph_file.hpp"

#include "formats/common/draft.hpp"
#include "formats/formats.hpp"
#include "text/encoding.hpp"

#include <unicode/regex.h>

#include <map>

namespace mader
{
namespace
{

// That of "roads.csv.gz" is "csv".
std::string_view extension_of(std::string_view name)
{
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos)
        return {};
    return is_among(name.substr(dot + 1), "gz bz2")
        ? extension_of(name.substr(0, dot))
        : name.substr(dot + 1);
}

// Ten lines of title may hide the mark, and any number of comments. It is
// looked for in ten of those.
const format* format_by_mark(std::string_view rest)
{
    UErrorCode status = U_ZERO_ERROR;
    std::map< const format*, icu::RegexMatcher > marks;
    for (const format& each : formats())
        if (each.mark)
            marks.try_emplace(&each, each.mark, 0U, status);
    for (int lines = 0, comments = 0; lines <= 10 && !rest.empty();)
    {
        take_while(rest, is_space);
        const std::string_view onward = rest.substr(0, 1024);
        std::string_view line = take_line(rest);
        const std::string_view first = take_word(line);
        if (!(is_keyword(first, "c") || first.find_first_of("#%/") == 0))
            ++lines;
        else if (++comments > 10)
            continue;
        auto text = icu::UnicodeString::fromUTF8(onward);
        text.foldCase();
        for (auto& [each, mark] : marks)
            if (mark.reset(text).lookingAt(status))
                return each;
    }
    return nullptr;
}

// METIS has no mark, but little else passes its checks of counts and symmetry.
bool is_valid_metis(const input& in)
{
    try
    {
        const input quiet(in.name(), in.text());
        draft graph(quiet, {});
        read_metis(graph);
        return !graph.edges.empty();
    }
    catch (const input_error&)
    {
        return false;
    }
}

const format* detect_format(const input& in, const graph_options& options)
{
    // Under its metadata, TNTP is a table.
    if (const format* const marked = format_by_mark(in.text());
        marked && !(options.columns && marked->read == read_tntp))
        return marked;
    if (options.columns)
        return find_format("edges");
    const std::string_view extension = extension_of(in.name());
    for (const format& each : formats())
        if (is_among(extension, each.extensions))
            return &each;
    if (is_among(extension, foreign_extensions))
        in.fail(concat("a .", extension, " file is not supported. ",
            what_is_read, ", or pass --format if it is one"));
    if (!is_valid_metis(in))
        return find_format("edges");
    table rows(in, ' ');
    row next;
    rows.read(next);
    for (const std::size_t width = next.size(); rows.read(next);)
        if (next.size() != width)
            return find_format("metis");
    in.fail("the file is valid both as METIS and as an edge list. Pass "
            "--format metis or --format edges");
}

} // namespace

instance read_graph(const input& in, const graph_options& options)
{
    if (trim(in.text()).empty())
        in.fail("the file is empty");
    const format& chosen = *(options.given_format ? options.given_format
                                                  : detect_format(in, options));
    const auto refuse_if = [&](bool is_misplaced, const char* use)
    {
        if (is_misplaced)
            in.fail(concat(use, ", but the file is read as ", chosen.title,
                " (--format settles this)"));
    };
    refuse_if(options.columns && !is_among(chosen.name, "edges konect"),
        "--columns is for an edge list");
    refuse_if(
        options.network && chosen.read != read_pajek, "--network is for Pajek");
    refuse_if(options.link_ends && chosen.read != read_node_link,
        "--link-ends is for JSON");
    draft graph(in, options);
    graph.readings = { concat("graph: ", chosen.title) };
    chosen.read(graph);
    return graph.finish();
}

} // namespace mader
