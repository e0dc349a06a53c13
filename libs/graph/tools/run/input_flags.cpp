// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/input_flags.hpp"

#include "formats/common/edge_numbers.hpp"
#include "formats/formats.hpp"
#include "text/encoding.hpp"

namespace mader
{
namespace
{

table_options read_table_flags(
    const flag_values& flags, const char* header, const char* separator)
{
    table_options options;
    options.header
        = flags.choice< bool >(header, { { "yes", true }, { "no", false } });
    const std::string mark = flags.text(separator).value_or("");
    if (mark.size() == 1 && contains(" \t,;|:/!&*=@^~", mark))
        options.separator = mark.front();
    else
        options.separator = flags.choice(separator, separator_names);
    return options;
}

std::optional< std::array< std::string, 2 > > read_columns_flag(
    const flag_values& flags)
{
    const optional_text given = flags.text("columns");
    if (!given)
        return std::nullopt;
    std::string_view rest = *given;
    row names;
    if (names.read(rest, ',') || names.size() != 2 || names.filled() != 2
        || names[0] == names[1] || parse_count(names[0]) == 0U
        || parse_count(names[1]) == 0U)
        flags.reject("columns",
            "two different columns, by name or by number from 1, as in "
            "from,to or 2,3");
    return { { std::string(names[0]), std::string(names[1]) } };
}

} // namespace

graph_options read_reading_flags(const flag_values& flags)
{
    graph_options options;
    if (const auto name = flags.text("format"))
    {
        options.given_format = find_format(*name);
        if (!options.given_format)
            flags.reject("format", "one of " + format_names());
    }
    const auto read_encoding = [&](const char* flag, const std::string& usual)
    {
        std::string name = flags.text(flag).value_or(usual);
        if (!name.empty() && !is_known_encoding(name))
            flags.reject(
                flag, "a name such as utf-8, utf-16le or windows-1252");
        return name;
    };
    options.encoding = read_encoding("encoding", {});
    options.side_encoding = read_encoding("side-encoding", options.encoding);
    options.as_is = flags.has("as-is");
    options.columns = read_columns_flag(flags);
    options.name_attribute = flags.text("name");
    (flags.has("terminals") ? options.block_column : options.block_attribute)
        = flags.text("block");
    options.decimal = flags.choice< char >(
        "decimal", { { "point", '.' }, { "comma", ',' } });
    options.network = flags.text("network");
    options.link_ends = flags.text("link-ends");
    options.missing = flags.text("missing");
    if (options.missing && !parse_length(*options.missing)
        && !parse_limit(*options.missing))
        flags.reject(
            "missing", "a number that is not negative, or for a capacity inf");
    for (const auto& [flag, reading] :
        { std::pair("directed", arc_reading::directed),
            { "merge-arcs", arc_reading::merged },
            { "parallel-arcs", arc_reading::parallel } })
        if (flags.has(flag)
            && std::exchange(options.arcs, reading) != arc_reading::as_in_file)
            throw usage_error("--directed, --merge-arcs and --parallel-arcs "
                              "cannot be combined");
    for (const char* flag : { "terminals", "from", "pairs", "close", "cover",
             "weights", "capacities", "vertex-lengths" })
        options.names_vertices |= flags.has(flag);
    options.table = read_table_flags(flags, "header", "separator");
    options.terminals_table
        = read_table_flags(flags, "terminals-header", "terminals-separator");
    return options;
}

} // namespace mader
