// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/writers.hpp"
#include "text/strings.hpp"

#include <ostream>

namespace mader
{

void write_table_header(
    std::ostream& out, const question& asked, bool has_hitting_set)
{
    out << "line\tfrom\tto\tpaths\tmaximum"
        << (asked.has_lengths ? "\tlength\tshortest" : "") << "\tbottleneck"
        << (has_hitting_set ? "\thitting_set\n" : "\n");
}

void write_table_row(std::ostream& out, const instance& problem,
    const answer& result, std::size_t line)
{
    out << line << '\t' << printable(problem.vertices[result.ends.from.front()])
        << '\t' << printable(problem.vertices[result.ends.to.front()]) << '\t'
        << result.size() << (result.is_maximum() ? "\tyes" : "\tunknown");
    if (result.length)
        out << '\t' << rounded_text(result.length->total)
            << (result.length->is_shortest ? "\tyes" : "\tunknown");
    out << '\t';
    if (result.is_maximum() && !result.paths.empty())
        out << describe_items(problem, result.bottleneck);
    if (result.hitting_set.asked)
        out << '\t';
    if (result.hitting_set.value)
        out << describe_items(problem, *result.hitting_set.value, SIZE_MAX);
    out << '\n';
}

} // namespace mader
