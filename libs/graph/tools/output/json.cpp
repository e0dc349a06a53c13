// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/phrases.hpp"
#include "text/strings.hpp"

#include <boost/range/algorithm/count.hpp>

#include <nlohmann/json.hpp>

#include <ostream>

namespace mader
{
namespace
{

using nlohmann::json;

// Hidden characters occur only in strings, where \uXXXX means the same.
std::string text_of(const json& value) { return printable(value.dump()); }

json length_value(const total_length& length)
{
    return std::visit([](auto number) { return json(number); }, length);
}

json limit_value(std::int64_t limit)
{
    return limit == no_limit ? json() : json(limit);
}

// Each member is written as soon as it is made, and so is each path, since a
// few distinct paths may be listed millions of times.
struct json_writer : phrases
{
    std::ostream& out;
    std::size_t line; // in the file of pairs, or 0
    std::string gap = line == 0 ? "\n  " : ""; // between two members

    void write()
    {
        out << (line == 0 ? "{\n  "
                          : "{\"line\": " + std::to_string(line) + ',')
            << "\"size\": " << result.size();
        member("maximum", result.is_maximum());
        if (!asked.ignores_direction)
            member("directed", problem.is_directed());
        if (!result.ends.empty())
        {
            member("from", names(result.ends.from));
            member("to", names(result.ends.to));
        }
        write_paths();
        member("certificate", result.proof ? proof_value() : json());
        write_question();
        write_length();
        write_related();
        out << (line == 0 ? "\n}\n" : "}\n");
    }

private:
    std::ostream& key(const char* name)
    {
        return out << ',' << gap << '"' << name << "\": ";
    }

    void member(const char* name, const json& value)
    {
        key(name) << text_of(value);
    }

    template < typename Value >
    void for_each_path(const char* name, Value value_of)
    {
        key(name) << '[';
        const char* comma = "";
        for_each_listed(
            [&](const counted_path& one)
            {
                out << std::exchange(comma, ",") << gap
                    << (gap.empty() ? "" : "  ") << text_of(value_of(one));
            });
        out << (result.paths.empty() ? "" : gap) << ']';
    }

    json names(const vertex_list& vertices) const
    {
        json::array_t list;
        list.reserve(vertices.size());
        for (const vertex v : vertices)
            list.emplace_back(problem.vertices[v]);
        return list;
    }

    json items_value(const vertices_and_edges& some) const
    {
        return { { "vertices", names(some.vertices) },
            { "edges", some.edges } };
    }

    template < typename T, typename Value >
    json by_name(const vertex_values< T >& values, Value value_of) const
    {
        json object = json::object();
        for (const vertex v : values.exceptions)
            object[problem.vertices[v]] = value_of(values.of[v]);
        return object;
    }

    void write_paths()
    {
        if (asked.has_counts)
            return for_each_path("counted_paths",
                [&](const counted_path& one) -> json
                {
                    return { { "count", one.count },
                        { "vertices", names(one.vertices) },
                        { "edges", one.edges } };
                });
        for_each_path("paths",
            [&](const counted_path& one) { return names(one.vertices); });
        if (stores_edges(problem, asked))
            for_each_path("path_edges",
                [](const counted_path& one) { return one.edges; });
    }

    json proof_value() const
    {
        const certificate& proof = *result.proof;
        const auto name_of = [&](std::int64_t name)
        {
            return asked.has_labels() ? std::to_string(name)
                                      : std::string(problem.terminals.name_of(
                                          static_cast< block_id >(name)));
        };
        json object
            = { { "cut", names(proof.cut) }, { "regions", json::object() } };
        for (const auto& [name, members] : proof.regions)
            object["regions"][name_of(name)] = names(members);
        if (proof.rest)
        {
            object["rest"] = name_of(*proof.rest);
            object["unplaced"] = names(proof.unplaced);
        }
        if (!proof.cut_edges.empty())
            object["cut_edges"] = proof.cut_edges;
        for (const auto& [arc, block] : proof.region_edges)
            object["region_edges"][name_of(block)].push_back(arc);
        return object;
    }

    // The keys that say which problem was solved. A plain run has none.
    void write_question()
    {
        const bool is_open = asked.disjoint == boost::mader_disjoint::open;
        if (asked.disjoint != boost::mader_disjoint::vertex)
            member("disjoint", is_open ? "open" : "edge");
        if (asked.routes != 0)
        {
            member("routes", asked.routes);
            member("shared", items_value(result.shared));
        }
        if (!asked.closed.empty())
            member("closed", items_value(asked.closed));
        if (asked.labels == labelling::odd)
            member("odd", true);
        if (result.step_labels)
        {
            member("label_attribute", *problem.edge_attribute);
            member("modulus", problem.modulus);
            member("step_labels", *result.step_labels);
        }
        if (const auto& given = asked.capacities)
        {
            member("capacity", limit_value(given->usual));
            member("capacities", by_name(*given, limit_value));
            if (is_open && asked.binding != terminal_limits::none
                && boost::count(given->of, 0) != 0)
                member("zero_closes_terminals", true);
            if (!given->exceptions.empty()
                && asked.limits_open_end(given->exceptions.front()))
                member("capacities_limit_terminals", true);
        }
        if (asked.edge_capacity_attribute)
            member("edge_capacity_attribute", *asked.edge_capacity_attribute);
        if (asked.vertex_lengths)
            member(
                "vertex_lengths", by_name(*asked.vertex_lengths, length_value));
        if (asked.cut_weights)
            member("cut_weights", by_name(*asked.cut_weights, limit_value));
    }

    void write_length()
    {
        if (!result.length)
            return;
        const auto& [sum, is_shortest, bound, proof] = *result.length;
        member("length", length_value(sum));
        member("length_attribute",
            problem.edge_attribute ? json(*problem.edge_attribute) : json());
        member("shortest", is_shortest);
        if (bound)
            member("length_bound", length_value(*bound));
        if (!proof)
            return;
        // In a string, since many readers of JSON round a number to a double.
        std::string words;
        for (const std::int64_t word : *proof)
            words += (words.empty() ? "" : " ") + std::to_string(word);
        member("length_proof", words);
    }

    void write_related()
    {
        if (const auto& cut = result.cut)
            member("multiway_cut",
                { { "vertices", names(cut->vertices) },
                    { "weight", cut->weight },
                    { "lower_bound",
                        result.size() % 2 == 0
                            ? json(result.size() / 2)
                            : json(static_cast< double >(result.size()) / 2) },
                    { "ones", names(cut->ones) },
                    { "halves", names(cut->halves) } });
        else if (asked.cut_weights)
            member("multiway_cut", nullptr);
        const auto& set = result.hitting_set.value;
        if (result.hitting_set.asked)
            member("hitting_set", set ? names(set->vertices) : json());
        if (set && !set->edges.empty())
            member("hitting_edges", set->edges);
        if (const auto& [is_asked, found] = result.critical; is_asked)
            member("critical", found ? items_value(*found) : json());
        if (const auto& parts = result.structure.value)
            member("structure",
                { { "always_covered", names(parts->always_covered) },
                    { "one_block", names(parts->one_block) },
                    { "several_blocks", names(parts->several_blocks) } });
        else if (result.structure.asked)
            member("structure", nullptr);
        if (const auto& cover = result.cover)
            member("cover",
                { { "wanted", names(cover->wanted) },
                    { "uncovered", names(cover->uncovered) } });
        if (result.weights)
            member("weights",
                by_name(vertex_values(0.0, *result.weights), length_value));
    }
};

} // namespace

void write_json(std::ostream& out, const instance& problem,
    const answer& result, std::size_t line)
{
    json_writer { { problem, result }, out, line }.write();
}

void write_json(std::ostream& out, const instance& problem,
    const std::vector< pair_count >& counts)
{
    for (const auto& [from, to, paths] : counts)
        out << text_of({ { "from", problem.vertices[from] },
            { "to", problem.vertices[to] },
            { "paths", paths == unlimited_paths ? json() : json(paths) } })
            << '\n';
}

} // namespace mader
