// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/edges/doubts.hpp"

#include "formats/readers.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

// The first rows of data.
struct sample
{
    explicit sample(const edge_survey& file)
        : first(file.top.data() + file.layout.skipped)
        , last(file.top.data() + file.top.size())
    {
    }

    const row* begin() const { return first; }
    const row* end() const { return last; }
    std::size_t size() const
    {
        return static_cast< std::size_t >(last - first);
    }

    // False if there are no rows.
    template < typename Predicate > bool all(Predicate holds) const
    {
        return first != last && std::all_of(first, last, holds);
    }

    name_table names_in(std::initializer_list< std::size_t > columns) const
    {
        name_table names;
        for (const row& r : *this)
            for (const std::size_t column : columns)
                names.add(r[column]);
        return names;
    }

    const row* first;
    const row* last;
};

bool is_arrow(std::string_view field)
{
    return (!field.empty()
               && field.find_first_not_of("-=<>|:~") == std::string_view::npos)
        || is_among(field, "→ ↔ – — ←");
}

bool is_word(std::string_view field)
{
    return !field.empty() && !is_digit(field.front()) && field.front() != '{'
        && field.front() != '[' && !parse_cell_number(field)
        && !is_missing_value(field);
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
    return rows.size() + rows.first->size() > 5 && rows.size() > 1
        && rows.all(
            [&](const row& r) {
                return r.size() > 2
                    && std::all_of(r.begin() + skipped, r.end(), is_bit);
            });
}

// Rows of several lengths, each for another vertex, in which what follows the
// second field is mostly vertices too.
bool is_adjacency_list(const sample& rows)
{
    const name_table ends = rows.names_in({ 0, 1 });
    name_table widths;
    std::size_t further = 0;
    std::size_t known = 0;
    for (const row& r : rows)
    {
        widths.add(std::to_string(r.filled()));
        for (std::size_t column = 2; column < r.filled(); ++column, ++further)
            known += ends.find(r[column]) ? 1 : 0;
    }
    return widths.size() > 2 && rows.names_in({ 0 }).size() == rows.size()
        && 2 * known > further;
}

// As in "Ann knows Bob": the third column shares names with the first, and the
// second has a few words of its own.
bool has_relation_in_middle(const sample& rows)
{
    const name_table sources = rows.names_in({ 0 });
    const name_table ends = rows.names_in({ 0, 2 });
    return rows.size() > 1
        && rows.all([&](const row& r)
            { return r.size() > 2 && is_word(r[1]) && !ends.find(r[1]); })
        && (rows.names_in({ 1 }).size() == 1
            || std::any_of(rows.begin(), rows.end(),
                [&](const row& r) {
                    return is_word(r[2]) == is_word(r[0]) && sources.find(r[2]);
                }));
}

// A separator other than the one chosen that cuts two ends off every first
// field, as spaces do in "a b red,blue".
std::optional< char > rival_separator(const sample& rows, char chosen)
{
    for (const char other : { ',', ';', '|', ' ' })
        if (other != chosen
            && rows.all(
                [&](const row& r)
                {
                    return !starts_with(r.text(), "\"")
                        && !starts_with(r[0], "(")
                        && std::count(r[0].begin(), r[0].end(), other) > 1;
                }))
            return other;
    return std::nullopt;
}

// Whether the first edge would also do as "vertices edges".
bool starts_with_counts(const edge_survey& file, const draft& graph)
{
    const auto vertices = parse_count(file.top[0][0]);
    return file.top.size() > 2 && vertices
        && *vertices + 2 >= graph.vertices.size()
        && parse_count(file.top[0][1]) == graph.edges.size() - 1;
}

// pandas heads unnamed columns 0, 1, 2, and R heads them V1, V2.
bool starts_with_default_headings(const edge_survey& file)
{
    const row& first = file.top[0];
    if (file.top.size() < 2 || first.size() != file.top[1].size())
        return false;
    const row& second = file.top[1];
    if (first[0] == "V1" && first[1] == "V2")
        return !starts_with(second[0], "V");
    return first[0] == "0" && first[1] == "1"
        && (!is_digits(second[0])
            || (first[2] == "2" && !is_digits(second[2])));
}

void note_first_row(const edge_survey& file, const draft& graph)
{
    if (file.layout.skipped != 0 || file.options.table.header)
        return;
    if (starts_with_counts(file, graph))
        file.in.note(file.top[0].text(),
            "read as an edge, but it may give the numbers of vertices and "
            "edges (--header settles this)");
    else if (starts_with_default_headings(file))
        file.in.note(file.top[0].text(),
            "read as an edge, but it may be a header (--header settles this)");
}

bool is_dimacs_edge(const row& r)
{
    return is_keyword(r[0], "e") && is_digits(r[1]) && is_digits(r[2]);
}

// What else the first two columns may be, if anything.
std::string doubt_about_columns(const edge_survey& file)
{
    const sample rows(file);
    const bool is_guessed = !file.options.table.separator;
    const char separator = file.start.separator();
    if (likeness_to_matrix(file.start) != likeness::none)
        return "read as an edge list, but it may be an adjacency matrix "
               "(--format matrix or --format edges settles this)";
    if (rows.size() > 1 && file.layout.first == 0
        && counts_rows(file.top, file.layout.skipped)
        && rows.all(
            [](const row& r)
            {
                return !r[2].empty() && r[2][0] != '{'
                    && is_digits(r[1]) == is_digits(r[2]);
            }))
        return "column 1 is read as a vertex, but it counts the rows. If the "
               "edges are in the next two, pass --columns 2,3, and if not, "
               "--columns 1,2";
    if (file.top.size() > 2
        && std::all_of(file.top.begin() + 1, file.top.end(), is_dimacs_edge))
        return "read as edges from the vertex \"e\", though this looks like "
               "DIMACS or STP that has lost its header (--columns 2,3 reads "
               "that)";
    if (file.layout.has_header)
        return {};
    if (has_relation_in_middle(rows))
        return "column 2 is read as a vertex, but it may be the kind of edge, "
               "as in SIF. If so, pass --columns 1,3, and if not, --columns "
               "1,2";
    if (const auto other
        = is_guessed ? rival_separator(rows, separator) : std::nullopt)
        return "read as " + describe_separator(separator) + ", but it may be "
            + describe_separator(*other) + " (--separator settles this)";
    if (is_guessed && separator == ' '
        && rows.all(
            [&](const row& r) { return r.size() == rows.first->size(); })
        && std::any_of(rows.begin(), rows.end(),
            [](const row& r)
            { return is_word(r[2]) && (is_word(r[0]) || is_word(r[1])); }))
        return "only the first two words of each row are read. If the names "
               "have spaces, quote them or use another separator, and if not, "
               "pass --columns 1,2";
    return {};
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
    if (rows.all([](const row& r) { return r[0] == "|"; }))
        refuse("this looks like a Markdown table, which is not supported. Save "
               "it as CSV");
    if (rows.all([](const row& r)
            { return r[0].size() > 1 && ends_with(r[0], ":"); })
        || is_adjacency_list(rows))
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

void note_doubts(const edge_survey& file, const draft& graph)
{
    note_first_row(file, graph);
    if (const auto& rivals = file.layout.rivals)
        file.in.note("the ends are read from columns "
            + file.layout.describe_column(file.layout.first) + " and "
            + file.layout.describe_column(file.layout.second)
            + ", but may be in " + file.layout.describe_column((*rivals)[0])
            + " and " + file.layout.describe_column((*rivals)[1])
            + " (--columns settles this)");
    if (!file.is_settled() && !file.layout.ends_are_named
        && sample(file).size() != 0)
        if (const std::string doubt = doubt_about_columns(file); !doubt.empty())
            file.in.note(sample(file).first->text(), doubt);
    const name_table& names = graph.vertices.added();
    for (vertex v = 0; v < names.size(); ++v)
        if (!is_digit(names[v].front())
            && (names[v] == "-" || is_missing_value(names[v])))
            return file.in.note(quote(names[v])
                + " often marks a missing value, but is read as the name of a "
                  "vertex");
}

} // namespace mader
