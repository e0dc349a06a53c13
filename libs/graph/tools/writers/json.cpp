// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/text.hpp"
#include "writers/writers.hpp"

#include <ostream>

namespace mader
{
namespace
{

void write_string(std::ostream& out, std::string_view text)
{
    std::string escaped = "\"";
    for (const char c : text)
    {
        if (c == '"' || c == '\\')
            escaped += '\\';
        if (is_control(c))
            escaped += printable({ &c, 1 });
        else
            escaped += c;
    }
    out << escaped << '"';
}

void write_vertices(std::ostream& out, const instance& problem,
    const std::vector< vertex >& vertices)
{
    out << '[';
    for (std::size_t i = 0; i < vertices.size(); ++i)
        write_string(
            out << (i == 0 ? "" : ", "), problem.vertices[vertices[i]]);
    out << ']';
}

// The inside of an array or an object that is `depth` levels deep, with an
// item on each line.
template < typename Items, typename Write >
void write_lines(
    std::ostream& out, std::size_t depth, const Items& items, Write write_item)
{
    const std::string new_line = '\n' + std::string(2 * depth, ' ');
    const char* comma = "";
    for (const auto& item : items)
    {
        out << comma << new_line << "  ";
        write_item(item);
        comma = ",";
    }
    if (!items.empty())
        out << new_line;
}

void write_certificate(
    std::ostream& out, const instance& problem, const certificate& proof)
{
    out << "{\n    \"cut\": ";
    write_vertices(out, problem, proof.cut);
    out << ",\n    \"regions\": {";
    write_lines(out, 2, proof.regions,
        [&](const region& each)
        {
            write_string(out, problem.terminals.name_of(each.block));
            write_vertices(out << ": ", problem, each.vertices);
        });
    out << "}\n  }";
}

} // namespace

void write_json(
    std::ostream& out, const instance& problem, const answer& result)
{
    out << "{\n  \"size\": " << result.paths.size();
    out << ",\n  \"maximum\": " << (result.is_maximum() ? "true" : "false");
    out << ",\n  \"paths\": [";
    write_lines(out, 1, result.paths,
        [&](const path& each) { write_vertices(out, problem, each); });
    out << "],\n  \"certificate\": ";
    if (result.proof)
        write_certificate(out, problem, *result.proof);
    else
        out << "null";
    out << "\n}\n";
}

} // namespace mader
