// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/saved_answer.hpp"

#include "formats/side/saved_question.hpp"
#include "formats/side/vertex_files.hpp"
#include "model/lengths.hpp"
#include "text/look_alikes.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <boost/range/algorithm/equal.hpp>

namespace mader
{
namespace
{

// An object whose keys are names.
json_value with_distinct_keys(json_value object)
{
    name_table keys;
    for (const json_value member : object.as(json_kind::object))
        if (const std::size_t known = keys.size();
            keys.add(member.key()) != known)
            member.fail("the key ", quote(member.key()), " is repeated");
    return object;
}

double read_real(json_value number)
{
    const auto value = parse_number(number.number());
    if (!value)
        number.fail(quote(number.text()), " is no finite number");
    return *value;
}

std::int64_t read_limit(json_value limit)
{
    return limit.is(json_kind::null)
        ? no_limit
        : read_count(limit, "a weight or a capacity");
}

total_length read_vertex_length(json_value number)
{
    const auto length = parse_length(number.number());
    if (!length)
        number.fail(quote(number.text()), " is no length");
    return *length;
}

// An absent list is empty.
template < typename Read > auto read_list(json_member list, Read read_item)
{
    std::vector< decltype(read_item(*list)) > items;
    if (list)
        for (const json_value each : list->array())
            items.push_back(read_item(each));
    return items;
}

class answer_reader
{
public:
    answer_reader(const input& in, const instance& problem)
        : m_document(in)
        , m_root(m_document.root())
        , m_problem(problem)
    {
    }

    end_lists read_ends() const
    {
        const auto given = find_claim(m_root, "from to directed routes");
        if (!given)
            return {};
        end_lists ends { vertices(m_root.at("from")),
            vertices(m_root.at("to")) };
        if (ends.from.empty() || ends.to.empty() || normalise(ends))
            given->fail(
                R"("from" and "to" must each have a vertex, and share none)");
        return ends;
    }

    // Without their edges.
    std::vector< counted_path > read_paths() const
    {
        const auto entries = m_root.find("counted_paths");
        if (!entries)
            return read_list(m_root.at("paths"),
                [&](json_value each) {
                    return counted_path { vertices(each), {}, 1 };
                });
        if (m_root.find_value("paths"))
            entries->fail(
                R"(a result has "paths" or "counted_paths", but not both)");
        std::int64_t room = INT64_MAX;
        return read_list(entries,
            [&](json_value each)
            {
                const std::int64_t count
                    = read_count(each.at("count"), "a count");
                if (count == 0 || (room -= count) < 0)
                    each.fail("each count is at least 1, and their sum is less "
                              "than 2^63");
                return counted_path { vertices(each.at("vertices")), {},
                    static_cast< std::uint64_t >(count) };
            });
    }

    answer read() const
    {
        const json_value size = m_root.at("size");
        const json_value maximum = m_root.at("maximum");
        answer result;
        result.asked = std::make_shared< question >(read_question());
        const question& asked = *result.asked;
        result.paths = read_paths();
        if (parse_count(size.number()) != result.size())
            size.fail("the size is given as ", quote(size.text()),
                ", but the file has ", counted(result.size(), "path"));
        if (stores_edges(m_problem, asked))
        {
            auto lists = per_step(
                m_root.at(asked.has_counts ? "counted_paths" : "path_edges"),
                result, "edge",
                [&](json_value x)
                { return edges(asked.has_counts ? x.at("edges") : x); });
            for (std::size_t p = 0; p < lists.size(); ++p)
                result.paths[p].edges = std::move(lists[p]);
        }
        if (asked.labels == labelling::nonzero)
            result.step_labels
                = per_step(m_root.at("step_labels"), result, "label",
                    [&](json_value list)
                    {
                        return read_list(list,
                            [&](json_value x)
                            { return read_label(x.number(), x); });
                    });
        if (const auto proof = m_root.find_value("certificate"))
            result.proof = read_certificate(*proof, asked.has_labels());
        if (!maximum.is_true())
            result.proof.reset();
        else if (!result.proof)
            maximum.fail(
                "the packing is called maximum, but has no certificate");
        if (asked.has_lengths)
            result.length = read_length(asked);
        if (asked.routes != 0)
            result.shared = items(m_root.at("shared"));
        read_related(result);
        return result;
    }

private:
    question read_question() const
    {
        question asked = read_saved_kind(m_root);
        if (find_claim(m_root, "directed").has_value()
            != m_problem.is_directed())
            m_root.fail(
                "the result and the graph differ in whether any edge is "
                "one-way. Pass the flags that the graph was read with");
        if (find_claim(m_root, "capacity capacities"))
        {
            const auto given = m_root.find_value("capacity");
            asked.capacities = by_vertex("capacities",
                given ? read_limit(*given) : asked.usual_capacity(),
                read_limit);
        }
        if (m_root.find_value("vertex_lengths"))
            asked.vertex_lengths = in_one_type(
                by_vertex("vertex_lengths", total_length(), read_vertex_length)
                    .of);
        if (m_root.find("multiway_cut"))
            asked.cut_weights
                = by_vertex("cut_weights", std::int64_t { 1 }, read_limit);
        if (const auto closed = m_root.find_value("closed"))
            asked.closed = items(*closed);
        return asked;
    }

    void read_related(answer& result) const
    {
        result.hitting_set.asked = m_root.find("hitting_set").has_value();
        result.critical.asked = m_root.find("critical").has_value();
        result.structure.asked = m_root.find("structure").has_value();
        if (const auto set = m_root.find_value("hitting_set"))
            result.hitting_set.value
                = { vertices(*set), edges(m_root.find_value("hitting_edges")) };
        if (const auto critical = m_root.find_value("critical"))
            result.critical.value = items(*critical);
        if (const auto parts = m_root.find_value("structure"))
            result.structure.value = { vertices(parts->at("always_covered")),
                vertices(parts->at("one_block")),
                vertices(parts->at("several_blocks")) };
        if (const auto cover = m_root.find_value("cover"))
            result.cover = { vertices(cover->at("wanted")),
                vertices(cover->at("uncovered")) };
        if (m_root.find_value("weights"))
            result.weights = by_vertex("weights", 0.0, read_real).of;
        const auto cut = m_root.find_value("multiway_cut");
        if (!cut)
            return;
        const json_value bound = cut->at("lower_bound");
        if (read_real(bound) != static_cast< double >(result.size()) / 2)
            bound.fail("the lower bound is given as ", quote(bound.text()),
                ", which is not half of ", counted(result.size(), "path"));
        result.cut = { vertices(cut->at("vertices")),
            static_cast< std::uint64_t >(
                read_count(cut->at("weight"), "a weight")),
            vertices(cut->at("ones")), vertices(cut->at("halves")) };
    }

    // A total has the type of the lengths.
    measurement read_length(const question& asked) const
    {
        const auto read_total = [&](json_value number) -> total_length
        {
            if (has_whole_lengths(m_problem, asked))
                return read_count(number, "a total of whole lengths");
            return read_real(number);
        };
        measurement result;
        result.total = read_total(m_root.at("length"));
        if (const auto claim = m_root.find_value("shortest"))
            result.is_shortest = claim->is_true();
        if (const auto bound = m_root.find_value("length_bound"))
            result.bound = read_total(*bound);
        const auto proof = m_root.find_value("length_proof");
        if (!proof || !result.is_shortest)
            return result;
        result.proof.emplace();
        std::string_view rest = proof->string();
        for (auto word = take_word(rest); !word.empty(); word = take_word(rest))
            if (const auto number = parse_all< std::int64_t >(word))
                result.proof->push_back(*number);
            else
                proof->fail("the proof of the length is made of 64-bit "
                            "integers, but has ",
                    quote(word));
        return result;
    }

    certificate read_certificate(json_value object, bool has_labels) const
    {
        certificate proof;
        proof.cut = vertices(object.at("cut"));
        for (const json_value each : with_distinct_keys(object.at("regions")))
            proof.regions[has_labels ? read_label(each.key(), each)
                                     : find_block(each.key(), each)]
                = vertices(each);
        if (has_labels)
            return proof;
        if (const auto rest = object.find_value("rest"))
            proof.rest = find_block(rest->string(), *rest);
        if (const auto unplaced = object.find_value("unplaced"))
            proof.unplaced = vertices(*unplaced);
        proof.cut_edges = read_list(object.find_value("cut_edges"),
            [&](json_value x) { return read_arc(x, m_problem.is_directed()); });
        if (const auto lists = object.find_value("region_edges"))
            for (const json_value each : with_distinct_keys(*lists))
                for (const json_value x : each.array())
                    proof.region_edges.emplace_back(
                        read_arc(x, m_problem.is_directed()),
                        find_block(each.key(), each));
        return proof;
    }

    // A list for each path, with an item for each of its steps.
    template < typename Read >
    auto per_step(json_value lists, const answer& result, const char* item,
        Read read_steps) const -> std::vector< decltype(read_steps(lists)) >
    {
        auto found = read_list(lists, read_steps);
        if (!boost::equal(found, result.paths,
                [](const auto& steps, const counted_path& one)
                { return steps.size() + 1 == one.vertices.size(); }))
            lists.fail("expected one ", item, " for each step of each path");
        return found;
    }

    // From an object that names the exceptions.
    template < typename T >
    vertex_values< T > by_vertex(
        const char* key, T usual, T (*read_value)(json_value)) const
    {
        vertex_values< T > values(usual, m_problem.vertices.size());
        if (const auto object = m_root.find_value(key))
            for (const json_value each : with_distinct_keys(*object))
                values.set(find_vertex(each.key(), each), read_value(each));
        make_set(values.exceptions);
        return values;
    }

    vertex find_vertex(std::string_view name, json_value place) const
    {
        const std::optional< vertex > v = m_problem.vertices.find(name);
        if (!v)
            place.fail("vertex ", describe_missing(name, m_problem.vertices));
        return *v;
    }

    block_id find_block(std::string_view name, json_value place) const
    {
        const auto block
            = m_problem.terminals.block_names.find(normal_form(name));
        if (!block)
            place.fail("there is a region for the block ", quote(name),
                ", but no terminal is in that block. Was the result made "
                "with other terminals?");
        return static_cast< block_id >(*block);
    }

    label read_label(std::string_view text, json_value place) const
    {
        const auto value = parse_whole_count(text);
        if (!value || *value >= m_problem.modulus)
            place.fail("expected a label from 0 to ", m_problem.modulus - 1,
                ", but found ", quote(text));
        return *value;
    }

    arc_id read_arc(json_value number, bool may_be_reversed) const
    {
        const auto count = static_cast< std::int64_t >(m_problem.edges.size());
        const auto arc = parse_all< std::int64_t >(number.number());
        if (!arc || *arc >= count || *arc < (may_be_reversed ? -count : 0))
            number.fail("there is no edge ", number.text(), ": the graph has ",
                counted(m_problem.edges.size(), "edge"), ", numbered from 0");
        return static_cast< arc_id >(*arc);
    }

    vertex_list vertices(json_value list) const
    {
        return read_list(list,
            [&](json_value name) { return find_vertex(name.string(), name); });
    }

    edge_id_list edges(json_member list) const
    {
        return read_list(
            list, [&](json_value x) { return edge_of(read_arc(x, false)); });
    }

    vertices_and_edges items(json_value object) const
    {
        return vertices_and_edges { vertices(object.at("vertices")),
            edges(object.at("edges")) }
            .normalise();
    }

    json_document m_document;
    json_value m_root;
    const instance& m_problem;
};

} // namespace

answer read_saved_answer(const input& in, instance& problem)
{
    const answer_reader saved(in, problem);
    const end_lists ends = saved.read_ends();
    if (!ends.empty())
        use_as_terminals(ends, problem);
    answer result = saved.read();
    result.ends = ends;
    return result;
}

std::vector< counted_path > read_saved_paths(
    const input& in, const instance& problem)
{
    return answer_reader(in, problem).read_paths();
}

} // namespace mader
