// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/edge_numbers.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <cstring>

namespace mader
{
namespace
{

std::vector< label > read_labels(const edge_column& column, label modulus)
{
    return column.parse_all< label >("a label is a whole number",
        [&](std::string_view text)
        {
            const auto number = whole_number::parse(text);
            return number ? std::optional(number->modulo(modulus))
                          : std::nullopt;
        });
}

length_list read_lengths(const edge_column& column)
{
    const auto as_real = [](std::string_view text) -> std::optional< double >
    {
        const std::optional< double > value = parse_number(text);
        if (!value || *value < 0)
            return std::nullopt;
        return *value == 0 ? 0 : *value; // never -0
    };
    // Digits alone are never rounded, unless a fraction stands beside them.
    if (column.find_number(
            [&](std::string_view text) {
                return !is_digits(text) && !parse_whole_count(text)
                    && as_real(text);
            }))
        return column.parse_all< double >("a length is a finite number that is "
                                          "not negative, such as 3, 0.5 or 1e6",
            as_real);
    return column.parse_all< std::int64_t >(
        "a length is a number such as 3, 0.5 or 1e6 that is not negative, and "
        "a whole one is less than 2^63",
        parse_whole_count);
}

// Paths are whole, so an edge can carry no more of them than the whole part.
std::vector< std::int64_t > read_edge_capacities(
    const edge_column& column, const input& in)
{
    auto capacities = column.parse_all< std::int64_t >(
        "a capacity is a number that is not negative and is less than 2^63",
        [](std::string_view text)
        {
            const auto number = whole_number::parse_rounded_down(text);
            return number ? number->to_count() : std::nullopt;
        });
    if (const auto e = column.find_number([](std::string_view text)
            { return !text.empty() && !whole_number::parse(text); }))
        in.note(column.place_of(*e),
            "a capacity counts whole paths, so " + quote(column[*e])
                + " is rounded down to " + std::to_string(capacities[*e])
                + ", and any other fraction likewise");
    return capacities;
}

} // namespace

edge_numbers::edge_numbers(instance& graph, const draft& source,
    const input& in, const graph_options& options)
    : m_graph(graph)
    , m_in(in)
    , m_is_symmetric(source.is_symmetric)
{
    graph.edge_attribute = options.edge_attribute();
    graph.modulus = options.modulus;
    if (graph.edges.empty())
        return;
    if (options.capacity_attribute)
    {
        m_capacities.emplace(
            graph, source, in, *options.capacity_attribute, options.decimal);
        graph.edge_capacities = read_edge_capacities(*m_capacities, in);
    }
    if (!options.edge_attribute())
        return;
    m_column.emplace(
        graph, source, in, *options.edge_attribute(), options.decimal);
    if (options.length_attribute)
        graph.lengths = read_lengths(*m_column);
    else
    {
        graph.labels = read_labels(*m_column, graph.modulus);
        note_doubtful_labels();
    }
}

void edge_numbers::note_doubtful_labels() const
{
    const std::vector< label >& labels = m_graph.labels;
    const auto all = [&](auto holds)
    { return std::all_of(labels.begin(), labels.end(), holds); };
    if (m_is_symmetric
        && !all([&](label x) { return x == negated(x, m_graph.modulus); }))
        m_in.note("the format is symmetric, but a label has a direction. Each "
                  "counts from the vertex that lists it first, and is negated "
                  "the other way");
    if (m_graph.modulus == 2 && all([](label x) { return x == 1; })
        && m_column->find_number(
            [](const auto& text) { return starts_with(text, "-"); }))
        m_in.note("every label is 1 modulo 2. If these are signs, write 0 for "
                  "plus and 1 for minus");
}

// Equal for two opposite edges exactly when they can be one.
std::uint64_t edge_numbers::label_or_length(edge_id e) const
{
    if (!m_column)
        return 0;
    if (!m_graph.labels.empty())
    {
        const auto [source, target] = m_graph.edges[e];
        const label up = m_graph.label_from((std::min)(source, target), e);
        return static_cast< std::uint64_t >(
            m_is_symmetric ? (std::min)(up, negated(up, m_graph.modulus)) : up);
    }
    return std::visit(
        [&](const auto& lengths)
        {
            std::uint64_t bits = 0;
            static_assert(sizeof bits == sizeof lengths[e]);
            std::memcpy(&bits, &lengths[e], sizeof bits);
            return bits;
        },
        m_graph.lengths);
}

pairing edge_numbers::pair_up(direction_set ways) const
{
    return pair_by_value(m_graph, ways,
        [&](edge_id e)
        {
            return edge_value(label_or_length(e),
                m_capacities ? m_graph.edge_capacities[e] : 0);
        });
}

const edge_column& edge_numbers::column_in_conflict(
    edge_id earlier, edge_id later) const
{
    return label_or_length(earlier) != label_or_length(later) ? *m_column
                                                              : *m_capacities;
}

std::string edge_numbers::describe_conflict(
    edge_id earlier, edge_id later) const
{
    const edge_column& column = column_in_conflict(earlier, later);
    const bool has_capacities = m_capacities && &column == &*m_capacities;
    const bool has_labels = !has_capacities && !m_graph.labels.empty();
    return column.describe(later) + " has the "
        + (has_capacities    ? "capacity "
                : has_labels ? "label "
                             : "length ")
        + quote(column[later]) + ", but the opposite one on "
        + m_in.line_of(column.place_of(earlier)) + " has "
        + quote(column[earlier])
        + (has_labels && !m_is_symmetric ? ", which is not its negative modulo "
                    + std::to_string(m_graph.modulus)
                                         : "");
}

std::vector< bool > edge_numbers::find_repeats(direction_set ways) const
{
    if (!m_column && !m_capacities)
        return mader::find_repeats(m_graph.edges, m_graph.directions, ways);
    pairing found = pair_up(ways);
    if (found.conflict)
    {
        const auto [earlier, later] = *found.conflict;
        m_in.fail(column_in_conflict(earlier, later).place_of(later),
            describe_conflict(earlier, later)
                + (m_graph.directions[later] == direction::mirrored
                        ? ". In this file the two are one edge, so they must "
                          "agree"
                        : ". Leave out --merge-arcs to read them as two "
                          "edges"));
    }
    return std::move(found.is_repeat);
}

std::size_t edge_numbers::drop_edges(const std::vector< bool >& marks)
{
    const auto count = std::count(marks.begin(), marks.end(), true);
    if (count == 0)
        return 0;
    drop_marked(m_graph.edges, marks);
    drop_marked(m_graph.directions, marks);
    drop_marked(m_graph.labels, marks);
    drop_marked(m_graph.edge_capacities, marks);
    std::visit([&](auto& list) { drop_marked(list, marks); }, m_graph.lengths);
    if (m_column)
        m_column->drop(marks);
    if (m_capacities)
        m_capacities->drop(marks);
    return static_cast< std::size_t >(count);
}

void edge_numbers::note_disagreement(direction_set ways) const
{
    if ((!m_column && !m_capacities)
        || count_opposites(m_graph.edges, m_graph.directions, ways) == 0)
        return;
    if (const auto conflict = pair_up(ways).conflict)
    {
        const auto [earlier, later] = *conflict;
        m_in.note(column_in_conflict(earlier, later).place_of(later),
            describe_conflict(earlier, later)
                + ". They are read as two edges, and a path may take either "
                  "one in either direction");
    }
}

} // namespace mader
