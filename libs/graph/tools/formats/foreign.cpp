// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/foreign.hpp"

#include "model/names.hpp"
#include "text/numbers.hpp"
#include "text/row.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

bool starts_file(const opening_line& line)
{
    return line.is_first && !line.is_comment;
}

bool has_prefix(std::string_view text, std::string_view keyword)
{
    return is_keyword(text.substr(0, keyword.size()), keyword);
}

bool is_one_word(std::string_view text)
{
    return !take_word(text).empty() && take_word(text).empty();
}

} // namespace

bool marks_gdf(const opening_line& line)
{
    return has_prefix(line.text, "nodedef>")
        || has_prefix(line.text, "edgedef>");
}

bool marks_gfa(const opening_line& line)
{
    return starts_with(line.text, "H\tVN:Z:");
}

// Without its header, graph6 is one word whose length follows from its first
// letter, the number of vertices.
bool marks_graph6(const opening_line& line)
{
    if (!starts_file(line))
        return false;
    std::string_view word = line.text;
    if (starts_with(word, ">>") && contains(word.substr(0, 12), "6<<"))
        return true;
    const bool is_plain = !take_prefix(word, ":") && !take_prefix(word, "&");
    if (word.empty() || trim(line.onward) != line.text
        || !std::all_of(word.begin(), word.end(),
            [](char c) { return c >= '?' && c <= '~'; }))
        return false;
    const auto n = static_cast< std::size_t >(word.front() - '?');
    return !is_plain || word.front() == '~'
        || word.size() == 1 + (n * (n - 1) / 2 + 5) / 6;
}

// "vertices,edges,u,name" or the same with d, above rows that are narrower.
bool marks_graphs_jl(const opening_line& line)
{
    std::string_view rest = line.onward;
    row head;
    row next;
    return starts_file(line) && !head.read(rest, ',') && head.size() > 3
        && is_digits(head[0]) && is_digits(head[1]) && is_among(head[2], "u d")
        && !next.read(rest, ',') && next.size() > 1 && next.size() < 4;
}

// The third line is the type of matrix and four sizes, and the fourth has
// Fortran's formats.
bool marks_harwell_boeing(const opening_line& line)
{
    if (!is_among(
            line.first_word, "rua rsa rra pua psa pra iua isa ira cua csa"))
        return false;
    std::string_view rest = line.onward;
    take_line(rest);
    return is_digits(line.second_word) && starts_with(take_word(rest), "(");
}

bool marks_leda(const opening_line& line) { return line.text == "LEDA.GRAPH"; }

// "# vertex", and then its neighbours, each on a line with at most a weight.
// Only the repeated marks tell the latter from an edge list under a comment.
bool marks_lgl(const opening_line& line)
{
    const auto is_head = [](std::string_view text)
    { return take_prefix(text, "# ") && is_one_word(text); };
    if (!line.is_first || !is_head(line.text))
        return false;
    std::string_view rest = line.onward.substr(0, 1U << 16U);
    std::size_t heads = 0;
    std::size_t neighbours = 0;
    std::size_t heads_met_before = 0;
    name_table met;
    for (bool is_open = false; contains(rest, "\n");)
    {
        std::string_view text = take_line(rest);
        if (is_head(text))
        {
            heads += is_open ? 0 : 1;
            heads_met_before += met.find(trim(text.substr(2))) ? 1 : 0;
            is_open = true;
            continue;
        }
        met.add(take_word(text));
        const std::string_view weight = take_word(text);
        if (!take_word(text).empty()
            || !(weight.empty() || parse_number(weight)))
            return false;
        neighbours += weight.empty() ? 1 : 0;
        is_open = false;
    }
    return heads > 1 && (neighbours != 0 || heads_met_before != 0);
}

bool marks_mermaid(const opening_line& line)
{
    return starts_file(line) && is_among(line.first_word, "graph flowchart")
        && is_among(line.second_word, "td tb bt lr rl td; tb; bt; lr; rl;")
        && contains(line.onward, "--");
}

// "vertex degree", and then a line "neighbour {data}" for each.
bool marks_multiline_adjacency(const opening_line& line)
{
    if (line.is_comment || !is_digits(line.second_word))
        return false;
    std::string_view rest = line.onward;
    take_line(rest);
    std::string_view next = take_line(rest);
    take_word(next);
    return starts_with(trim(next), "{") && ends_with(next, "}");
}

bool marks_rdf(const opening_line& line)
{
    return line.first_word == "@prefix"
        || (starts_with(line.text, "<") && starts_with(line.second_word, "<")
            && ends_with(line.text, " ."));
}

// Cytoscape's usual kinds of interaction stand between the two ends.
bool marks_sif(const opening_line& line)
{
    if (!starts_file(line))
        return false;
    std::string_view rest = line.onward;
    for (int rows = 0; rows < 30 && !rest.empty(); ++rows)
    {
        std::string_view words = take_line(rest);
        take_word(words);
        const std::string_view kind = take_word(words);
        if (kind.empty() && rows != 0)
            continue;
        if (!is_among(kind,
                "pp pd pr rc cr gl pm mp interacts interacts_with "
                "interacts-with")
            || take_word(words).empty())
            return false;
    }
    return true;
}

// Lines "number label" that count the vertices, a "#" alone, and the edges.
bool marks_tgf(const opening_line& line)
{
    std::optional< std::uint64_t > expected = parse_count(line.first_word);
    if (!starts_file(line) || !expected || *expected > 1)
        return false;
    std::string_view rest = line.onward;
    bool has_label = false;
    for (;; ++*expected)
    {
        std::string_view words = take_line(rest);
        if (trim(words) == "#")
            return has_label && is_digits(take_word(rest))
                && is_digits(take_word(rest));
        if (parse_count(take_word(words)) != expected)
            return false;
        has_label |= !is_digits(take_word(words));
    }
}

bool marks_tsplib(const opening_line& line)
{
    return is_among(
        line.text, "node_coord_section edge_weight_section edge_data_section");
}

bool marks_tulip(const opening_line& line)
{
    return starts_file(line) && line.first_word == "(tlp";
}

bool marks_ucinet(const opening_line& line)
{
    std::string_view rest = line.onward;
    if (!starts_file(line) || !is_keyword(take_while(rest, is_letter), "dl"))
        return false;
    take_while(rest, [](char c) { return is_space(c) || c == ','; });
    const std::string_view setting = take_while(rest, is_letter);
    take_while(rest, is_blank);
    return is_among(setting, "n nr nc nm format") && starts_with(rest, "=");
}

bool marks_vna(const opening_line& line)
{
    return is_among(line.first_word, "*node *tie")
        && is_among(line.second_word, "data properties");
}

bool marks_yaml(const opening_line& line)
{
    return line.first_word == "%YAML" || contains(line.text, "!!python/")
        || (starts_file(line) && line.text == "nodes:");
}

} // namespace mader
