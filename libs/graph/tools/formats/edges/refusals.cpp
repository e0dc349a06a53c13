// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/survey.hpp"
#include "formats/matrix/shape.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

bool is_arrow(std::string_view field)
{
    return (!field.empty()
               && field.find_first_not_of("-=<>|:~") == std::string_view::npos)
        || is_among(field, "→ ↔ – — ←");
}

// Under any header, and after any names of the rows.
bool has_only_zeros_and_ones(const edge_survey& file)
{
    const sample rows(file);
    const auto is_bit = [](std::string_view field)
    {
        const auto value = parse_cell_number(field);
        return value == 0.0 || value == 1.0;
    };
    const auto skipped = static_cast< std::ptrdiff_t >(file.layout.first);
    // Parallel edges between 0 and 1 may all have the weight 1.
    const bool is_bundle = rows.all([](const row& r)
        { return r.size() == 3 && r[0] != r[1] && r[2] == "1"; });
    return rows.size() > 1 && rows.size() + rows.first->size() > 5 && !is_bundle
        && rows.all(
            [&](const row& r) {
                return r.size() > 2
                    && std::all_of(r.begin() + skipped, r.end(), is_bit);
            });
}

bool heads_vertices(const row& r)
{
    return is_among(r[0], "id vertex node terminal")
        && is_among(r[1], "label name block group");
}

} // namespace

void refuse_other_shapes(const edge_survey& file)
{
    const sample rows(file);
    if (file.is_settled() || file.layout.ends_are_named || rows.size() == 0)
        return;
    const auto refuse = [&](const std::string& cause)
    {
        file.in.fail(rows.first->text(),
            cause
                + ". If it is an edge list as it stands, pass --format edges");
    };
    if (likeness_to_matrix(file.start) == likeness::strong
        || has_only_zeros_and_ones(file))
        refuse("this looks like a matrix. To read an adjacency matrix, pass "
               "--format matrix");
    if (rows.all([](const row& r) { return r.size() > 2 && is_arrow(r[1]); }))
        refuse("this has " + quote((*rows.first)[1])
            + " between the vertices. Pass --columns 1,3 to read the two "
              "beside it, or for DOT, put \"graph {\" and \"}\" around the "
              "edges");
    if (!file.options.table.header && heads_vertices(file.top.front()))
        refuse(
            "by its header this is a table of vertices, as --terminals takes");
    if (rows.all([](const row& r) { return r[0] == "|"; }))
        refuse("this looks like a Markdown table, which is not supported. Save "
               "it as CSV");
    if (rows.all([](const row& r)
            { return r[0].size() > 1 && ends_with(r[0], ":"); })
        || (rows.lengths() > 2 && rows.may_list_neighbours()))
        refuse("this looks like an adjacency list. To read one, pass --format "
               "adjacency");
}

void refuse_names_with_spaces(const edge_survey& file, const row& r)
{
    const std::string_view last = r[r.size() - 1];
    if (file.start.separator() == ' ' && !file.is_settled()
        && !file.options.table.separator && !file.layout.has_header
        && (last == "{}" || (starts_with(last, "{'") && ends_with(last, "}"))))
        file.in.fail(r.text(),
            "NetworkX writes two vertices before an edge's data, but here are "
                + counted(r.size() - 1, "word")
                + ", so the names have spaces and cannot be told apart. Write "
                  "the file with a tab or a comma as its delimiter, or pass "
                  "--columns if the further words are not names");
}

} // namespace mader
