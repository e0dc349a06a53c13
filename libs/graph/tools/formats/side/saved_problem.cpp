// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/saved_problem.hpp"

#include "formats/side/vertex_files.hpp"
#include "model/lengths.hpp"
#include "text/look_alikes.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

using claim = std::optional< json_value >;

// The first of these keys that claims anything. Null and false do not.
claim find_claim(json_value root, std::initializer_list< const char* > keys)
{
    for (const char* const key : keys)
        if (const claim member = root.find_value(key); member
            && !(member->is(json_kind::boolean) && member->text() == "false"))
            return member;
    return std::nullopt;
}

boost::mader_disjoint read_disjoint(const input& in, json_value root)
{
    const claim name = root.find_value("disjoint");
    if (!name || name->as(json_kind::string).text() == "vertex")
        return boost::mader_disjoint::vertex;
    if (name->text() != "open" && name->text() != "edge")
        in.fail(name->place(),
            R"(expected "vertex", "open" or "edge", but found )"
                + quote(name->text()));
    return name->text() == "open" ? boost::mader_disjoint::open
                                  : boost::mader_disjoint::edge;
}

// All of the question but its numbers for vertices.
question read_kind(const input& in, json_value root)
{
    question asked;
    asked.disjoint = read_disjoint(in, root);
    if (const claim flag = root.find_value("odd"))
        flag->as(json_kind::boolean);
    const claim odd = find_claim(root, { "odd" });
    const claim labels
        = find_claim(root, { "label_attribute", "modulus", "step_labels" });
    const claim lengths = find_claim(root,
        { "length", "length_attribute", "shortest", "length_bound",
            "length_proof", "vertex_lengths" });
    claim of_network = find_claim(
        root, { "capacity", "capacities", "edge_capacity_attribute" });
    if (asked.disjoint != boost::mader_disjoint::vertex)
        of_network = root.find("disjoint");

    claim chosen;
    for (const claim& each : { of_network ? of_network : lengths, odd, labels,
             root.find("multiway_cut") })
        if (each && chosen)
            in.fail(each->place(),
                "the keys " + quote(chosen->key()) + " and "
                    + quote(each->key()) + " belong to different problems");
        else if (each)
            chosen = each;

    if (odd || labels)
        asked.labels = odd ? labelling::odd : labelling::nonzero;
    asked.has_lengths = lengths.has_value();
    const claim closes = find_claim(root, { "zero_closes_terminals" });
    if (closes)
        closes->as(json_kind::boolean);
    asked.zero_closes_terminals = closes.has_value();
    if (const claim name = root.find_value("edge_capacity_attribute"))
        asked.edge_capacity_attribute = name->as(json_kind::string).text();
    // Only counted paths say which of several parallel edges they take.
    asked.has_counts = !asked.has_labels()
        && (asked.edge_capacity_attribute || root.find("counted_paths"));
    return asked;
}

} // namespace

void read_saved_problem(const input& in, graph_options& options)
{
    const json_document document(in);
    const json_value root = document.root();
    const question asked = read_kind(in, root);
    if (asked.labels == labelling::nonzero)
    {
        options.label_attribute
            = root.at("label_attribute").as(json_kind::string).text();
        const json_value modulus = root.at("modulus").as(json_kind::number);
        options.modulus
            = require_count(in, modulus.text(), modulus.place(), "a modulus");
        if (options.modulus < 2)
            in.fail(modulus.place(), "a modulus is at least 2");
    }
    if (const auto name = root.find_value("length_attribute"))
        options.length_attribute = name->as(json_kind::string).text();
    options.capacity_attribute = asked.edge_capacity_attribute;
}

question saved_values::read_question(json_value root) const
{
    question asked = read_kind(m_in, root);
    read_vertex_numbers(root, asked);
    return asked;
}

void saved_values::read_vertex_numbers(json_value root, question& asked) const
{
    if (find_claim(root, { "capacity", "capacities" }))
    {
        const auto capacity
            = [&](json_value x) { return read_count(x, "a capacity"); };
        const auto given = root.find_value("capacity");
        const std::int64_t usual
            = given ? capacity(*given) : asked.usual_capacity();
        asked.capacities.emplace(usual,
            read_by_vertex(root.find_value("capacities"), usual, capacity));
    }
    if (const auto lengths = root.find_value("vertex_lengths"))
        asked.vertex_lengths
            = in_one_type(read_by_vertex(lengths, total_length(),
                [&](json_value x)
                {
                    const auto length
                        = parse_length(x.as(json_kind::number).text());
                    if (!length)
                        m_in.fail(x.place(), quote(x.text()) + " is no length");
                    return *length;
                }));
    if (root.find("multiway_cut"))
        asked.cut_weights.emplace(1,
            read_by_vertex(root.find_value("cut_weights"), std::int64_t { 1 },
                [&](json_value x) {
                    return x.is(json_kind::null) ? no_limit
                                                 : read_count(x, "a weight");
                }));
}

end_lists saved_values::read_ends(json_value root) const
{
    const claim given = find_claim(root, { "from", "to" });
    if (!given)
        return {};
    end_lists ends { read_vertices(root.at("from")),
        read_vertices(root.at("to")) };
    if (ends.from.empty() || ends.to.empty() || normalise(ends))
        m_in.fail(given->place(),
            R"("from" and "to" must each have a vertex, and share none)");
    return ends;
}

json_value saved_values::with_distinct_keys(json_value object) const
{
    name_table keys;
    for (const json_value member : object.as(json_kind::object))
        if (const std::size_t known = keys.size();
            keys.add(member.key()) != known)
            m_in.fail(member.place(),
                "the key " + quote(member.key()) + " is repeated");
    return object;
}

vertex saved_values::find_vertex(
    std::string_view name, std::string_view place) const
{
    const std::optional< vertex > v = m_problem.vertices.find(name);
    if (!v)
        m_in.fail(
            place, "vertex " + describe_missing(name, m_problem.vertices));
    return *v;
}

std::vector< vertex > saved_values::read_vertices(json_value list) const
{
    std::vector< vertex > vertices;
    for (const json_value name : list.as(json_kind::array))
        vertices.push_back(
            find_vertex(name.as(json_kind::string).text(), name.place()));
    return vertices;
}

std::vector< edge_id > saved_values::read_edges(json_value list) const
{
    std::vector< edge_id > edges;
    for (const json_value each : list.as(json_kind::array))
    {
        const auto e
            = static_cast< std::uint64_t >(read_count(each, "an edge"));
        if (e >= m_problem.edges.size())
            m_in.fail(each.place(),
                "there is no edge " + std::to_string(e) + ": the graph has "
                    + counted(m_problem.edges.size(), "edge")
                    + ", numbered from 0");
        edges.push_back(static_cast< edge_id >(e));
    }
    return edges;
}

std::int64_t saved_values::read_count(json_value number, const char* what) const
{
    return require_count(
        m_in, number.as(json_kind::number).text(), number.place(), what);
}

} // namespace mader
