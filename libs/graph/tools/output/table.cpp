// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/phrases.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <ostream>
#include <utility>

namespace mader
{

// A spreadsheet obeys a cell that starts like a formula, in quotes or not, but
// takes one with an apostrophe before it for text. In much of Europe it splits
// a CSV file at semicolons.
void table_writer::cell(std::string_view text)
{
    std::string safe = printable(text);
    if (const std::string_view start = trim(safe).substr(0, 1); !start.empty()
        && contains("=+-@", start) && !(start == "-" && parse_number(safe)))
        safe.insert(0, 1, '\'');
    if (safe.find_first_of(m_separator == ',' ? "\",;" : "\"") != safe.npos)
        safe = '"' + boost::replace_all_copy(safe, "\"", "\"\"") + '"';
    if (!std::exchange(m_row_is_empty, false))
        m_out << m_separator;
    m_out << safe;
}

void table_writer::end_row()
{
    m_out << '\n';
    m_row_is_empty = true;
}

void table_writer::write_paths(const instance& problem, const answer& result)
{
    const phrases say(problem, result);
    const partition& terminals = problem.terminals;
    std::uint64_t number = 0;
    // Without a path, it is the header.
    const auto row = [&](const counted_path* one)
    {
        cell(one ? std::to_string(++number) : "path");
        cell(one ? problem.vertices[one->vertices.front()] : "from");
        cell(one ? problem.vertices[one->vertices.back()] : "to");
        if (result.ends.empty() && !say.asked.has_labels())
        {
            cell(one ? terminals.name_of(
                     terminals.block_of[one->vertices.front()])
                     : "from_block");
            cell(one ? terminals.name_of(
                     terminals.block_of[one->vertices.back()])
                     : "to_block");
        }
        if (say.asked.has_counts)
            cell(one ? std::to_string(one->count) : "count");
        if (result.length)
            cell(one ? say.length(*one) : "length");
        cell(one ? say.course(*one) : "route");
        end_row();
    };
    row(nullptr);
    for (const counted_path& each : result.paths)
        for (auto left = say.listings(each); left != 0; --left)
            row(&each);
}

void table_writer::write_pair(const instance& problem, const answer& result,
    std::size_t line, bool lists_routes)
{
    const phrases say(problem, result);
    const auto column = [&](const char* heading, const std::string& text)
    { cell(line == 0 ? heading : text); };
    const auto end = [&](const std::vector< vertex >& ends)
    { return line == 0 ? "" : problem.vertices[ends.front()]; };
    const auto if_asked
        = [&](const char* heading, const extra< vertices_and_edges >& part)
    {
        if (part.asked)
            column(heading, part.value ? say.items(*part.value) : "");
    };
    const measurement length = result.length.value_or(measurement());
    column("line", std::to_string(line));
    column("from", end(result.ends.from));
    column("to", end(result.ends.to));
    column("paths", std::to_string(result.size()));
    if (say.asked.routes == 0)
        column("maximum", result.is_maximum() ? "yes" : "unknown");
    if (say.asked.has_lengths)
    {
        column("length", rounded_text(length.total));
        column("shortest", length.is_shortest ? "yes" : "unknown");
    }
    const vertices_and_edges& limiting
        = say.asked.routes == 0 ? result.bottleneck : result.shared;
    column(say.asked.routes == 0 ? "bottleneck" : "shared",
        limiting.empty()
            ? ""
            : say.items(limiting, say.asked.routes == 0 ? 8 : SIZE_MAX));
    if_asked("hitting_set", result.hitting_set);
    if_asked("critical", result.critical);
    if (!lists_routes)
        return end_row();

    const auto of_routes = [&](const char* heading, auto text_of)
    {
        std::string text;
        for (const counted_path& each : result.paths)
            for (auto left = say.listings(each); left != 0; --left)
                text += (text.empty() ? "" : " | ") + text_of(each);
        column(heading, text);
    };
    if (say.asked.has_counts)
        of_routes("route_counts",
            [](const auto& one) { return std::to_string(one.count); });
    if (say.asked.has_lengths)
        of_routes(
            "route_lengths", [&](const auto& one) { return say.length(one); });
    of_routes("routes", [&](const auto& one) { return say.course(one); });
    end_row();
}

void table_writer::write_counts(
    const instance& problem, const std::vector< pair_count >& counts)
{
    for (const char* heading : { "from", "to", "paths" })
        cell(heading);
    end_row();
    for (const auto& [from, to, paths] : counts)
    {
        cell(problem.vertices[from]);
        cell(problem.vertices[to]);
        cell(std::to_string(paths));
        end_row();
    }
}

} // namespace mader
