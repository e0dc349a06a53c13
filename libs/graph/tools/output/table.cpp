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
namespace
{

// One line of a table: its cells, or else their headings.
struct table_row
{
    char separator;
    bool is_header;
    std::string line = {};

    // A spreadsheet obeys a cell that starts like a formula, in quotes or not,
    // but takes one with an apostrophe before it for text. In much of Europe it
    // splits a CSV file at semicolons.
    table_row& add(const char* heading, std::string_view text)
    {
        std::string cell = printable(is_header ? heading : text);
        if (trim(cell).find_first_of("=+-@") == 0
            && !(cell.front() == '-' && parse_number(cell)))
            cell.insert(0, "'");
        if (cell.find_first_of(separator == ',' ? "\",;" : "\"") != cell.npos)
            cell = '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
        line += cell + separator;
        return *this;
    }

    void write(std::ostream& out)
    {
        line.back() = '\n';
        out << line;
    }
};

} // namespace

void write_table(std::ostream& out, const instance& problem,
    const answer& result, char separator)
{
    const phrases say { problem, result };
    std::uint64_t number = 0;
    const auto write_row = [&](const counted_path& one)
    {
        const partition& terminals = problem.terminals;
        const bool is_header = number == 0;
        table_row row { separator, is_header };
        const auto add_end
            = [&](const char* heading, const char* of_block, std::size_t at)
        {
            row.add(
                heading, is_header ? "" : problem.vertices[one.vertices[at]]);
            if (result.ends.empty() && !say.asked.has_labels())
                row.add(of_block,
                    is_header ? ""
                              : terminals.name_of(
                                  terminals.block_of[one.vertices[at]]));
        };
        row.add("path", std::to_string(number++));
        add_end("from", "from_block", 0);
        add_end("to", "to_block", one.vertices.size() - 1);
        if (say.asked.has_counts)
            row.add("count", std::to_string(one.count));
        if (result.length)
            row.add("length", say.length(one));
        row.add("route", say.course(one)).write(out);
    };
    write_row({});
    say.for_each_listed(write_row);
}

void write_table(std::ostream& out, const instance& problem,
    const std::vector< pair_count >& counts, char separator)
{
    out << "from" << separator << "to" << separator << "paths\n";
    for (const auto& [from, to, paths] : counts)
        table_row { separator, false }
            .add("", problem.vertices[from])
            .add("", problem.vertices[to])
            .add("", paths == unlimited_paths ? "inf" : std::to_string(paths))
            .write(out);
}

void write_pair_row(std::ostream& out, const instance& problem,
    const answer& result, char separator, std::size_t line, bool lists_routes)
{
    const phrases say { problem, result };
    const question& asked = say.asked;
    table_row row { separator, line == 0 };
    row.add("line", std::to_string(line))
        .add("from", line == 0 ? "" : problem.vertices[result.ends.from[0]])
        .add("to", line == 0 ? "" : problem.vertices[result.ends.to[0]])
        .add("paths", std::to_string(result.size()));
    if (asked.routes == 0)
        row.add("maximum", result.is_maximum() ? "yes" : "unknown");
    if (const measurement length = result.length.value_or(measurement());
        asked.has_lengths)
        row.add("length", rounded_text(length.total))
            .add("shortest", length.is_shortest ? "yes" : "unknown");
    if (asked.routes == 0)
        row.add("bottleneck",
            result.bottleneck.empty() ? "" : say.items(result.bottleneck, 8));
    else
        row.add("shared", say.items(result.shared));
    for (const auto& [heading, part] :
        { std::pair("hitting_set", result.hitting_set),
            { "critical", result.critical } })
        if (part.asked)
            row.add(heading, part.value ? say.items(*part.value) : "");

    const auto add_routes
        = [&](const char* heading, bool is_wanted, auto text_of)
    {
        if (!lists_routes || !is_wanted)
            return;
        std::string text;
        say.for_each_listed([&](const counted_path& one)
            { text += (text.empty() ? "" : " | ") + text_of(one); });
        row.add(heading, text);
    };
    add_routes("route_counts", asked.has_counts,
        [](auto& one) { return std::to_string(one.count); });
    add_routes("route_lengths", asked.has_lengths,
        [&](auto& one) { return say.length(one); });
    add_routes("routes", true, [&](auto& one) { return say.course(one); });
    row.write(out);
}

} // namespace mader
