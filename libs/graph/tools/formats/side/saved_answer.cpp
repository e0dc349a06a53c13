// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/saved_answer.hpp"

#include "formats/side/saved_problem.hpp"
#include "model/lengths.hpp"
#include "text/json.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <charconv>

namespace mader
{
namespace
{

class answer_reader : saved_values
{
public:
    answer_reader(const input& in, const instance& problem)
        : saved_values(in, problem)
        , m_in(in)
        , m_problem(problem)
    {
    }

    answer read(json_value root) const
    {
        const json_value size = root.at("size").as(json_kind::number);
        const json_value maximum = root.at("maximum").as(json_kind::boolean);
        answer result;
        result.asked = std::make_shared< question >(read_question(root));
        const question& asked = *result.asked;
        result.paths = asked.has_counts ? read_counted_paths(root, true)
                                        : read_listed_paths(root);
        if (parse_count(size.text()) != result.size())
            m_in.fail(size.place(),
                "the size is given as " + quote(size.text())
                    + ", but the file has " + counted(result.size(), "path"));
        if (const auto proof = root.find_value("certificate"))
            result.proof = read_certificate(*proof, asked.has_labels());
        if (maximum.text() != "true")
            result.proof.reset();
        else if (!result.proof)
            m_in.fail(maximum.place(),
                "the packing is called maximum, but has no certificate");
        read_related(root, result);
        if (asked.labels == labelling::nonzero)
            result.step_labels
                = read_step_labels(root.at("step_labels"), result.paths);
        if (asked.has_lengths)
            result.length = read_length(root, asked);
        if (const auto cut = root.find_value("multiway_cut"))
            result.cut = read_cut(*cut, result.size());
        return result;
    }

    std::vector< counted_path > read_listed_paths(json_value root) const
    {
        std::vector< counted_path > paths;
        for (const json_value each : root.at("paths").as(json_kind::array))
            paths.push_back({ read_vertices(each), {}, 1 });
        return paths;
    }

    std::vector< counted_path > read_counted_paths(
        json_value root, bool with_edges) const
    {
        if (const auto listed = root.find_value("paths");
            listed && root.find("counted_paths"))
            m_in.fail(listed->place(),
                R"(a result has "paths" or "counted_paths", but not both)");
        std::vector< counted_path > paths;
        std::int64_t room = INT64_MAX;
        for (const json_value each :
            root.at("counted_paths").as(json_kind::array))
        {
            const std::int64_t count = read_count(each.at("count"), "a count");
            if (count == 0 || count > room)
                m_in.fail(each.place(),
                    "each count is at least 1, and their sum is less than "
                    "2^63");
            room -= count;
            counted_path& added = paths.emplace_back();
            added.count = static_cast< std::uint64_t >(count);
            added.vertices = read_vertices(each.at("vertices"));
            if (!with_edges)
                continue;
            added.edges = read_edges(each.at("edges"));
            if (added.edges.size() + 1 != added.vertices.size())
                m_in.fail(each.place(), "expected one edge for each step");
        }
        return paths;
    }

private:
    // The keys that a plain run does not write.
    void read_related(json_value root, answer& result) const
    {
        result.hitting_set.asked = root.find("hitting_set").has_value();
        result.structure.asked = root.find("structure").has_value();
        if (const auto set = root.find_value("hitting_set"))
            result.hitting_set.value
                = { read_vertices(*set), edges_under(root, "hitting_edges") };
        if (const auto parts = root.find_value("structure"))
            result.structure.value
                = { read_vertices(parts->at("always_covered")),
                      read_vertices(parts->at("one_block")),
                      read_vertices(parts->at("several_blocks")) };
        if (const auto cover = root.find_value("cover"))
            result.cover = { read_vertices(cover->at("wanted")),
                read_vertices(cover->at("uncovered")) };
        if (const auto weights = root.find_value("weights"))
            result.weights = read_by_vertex(
                weights, 0.0, [&](json_value x) { return read_real(x); });
    }

    double read_real(json_value number) const
    {
        return require_weight(
            m_in, number.as(json_kind::number).text(), number.place());
    }

    std::vector< edge_id > edges_under(json_value object, const char* key) const
    {
        const auto list = object.find_value(key);
        return list ? read_edges(*list) : std::vector< edge_id >();
    }

    label read_label(std::string_view text, std::string_view place) const
    {
        const auto number = whole_number::parse(text);
        const auto value = number ? number->to_count() : std::nullopt;
        if (!value || *value >= m_problem.modulus)
            m_in.fail(place,
                "expected a label from 0 to "
                    + std::to_string(m_problem.modulus - 1) + ", but found "
                    + quote(text));
        return *value;
    }

    std::vector< std::vector< label > > read_step_labels(
        json_value lists, const std::vector< counted_path >& paths) const
    {
        std::vector< std::vector< label > > labels;
        for (const json_value list : lists.as(json_kind::array))
        {
            labels.emplace_back();
            for (const json_value each : list.as(json_kind::array))
                labels.back().push_back(read_label(
                    each.as(json_kind::number).text(), each.place()));
        }
        if (!std::equal(labels.begin(), labels.end(), paths.begin(),
                paths.end(),
                [](const auto& steps, const counted_path& one)
                { return steps.size() + 1 == one.vertices.size(); }))
            m_in.fail(
                lists.place(), "expected one label for each step of each path");
        return labels;
    }

    // A total has the type of the lengths.
    measurement read_length(json_value root, const question& asked) const
    {
        const auto read_total = [&](json_value number) -> total_length
        {
            if (has_whole_lengths(m_problem, asked))
                return read_count(number, "a total of whole lengths");
            return read_real(number);
        };
        measurement result;
        result.total = read_total(root.at("length"));
        if (const auto claim = root.find_value("shortest"))
            result.is_shortest = claim->as(json_kind::boolean).text() == "true";
        if (const auto bound = root.find_value("length_bound"))
            result.bound = read_total(*bound);
        if (const auto proof = root.find_value("length_proof");
            proof && result.is_shortest)
            result.proof = read_words(*proof);
        return result;
    }

    std::vector< std::int64_t > read_words(json_value text) const
    {
        std::vector< std::int64_t > words;
        std::string_view rest = text.as(json_kind::string).text();
        for (auto word = take_word(rest); !word.empty(); word = take_word(rest))
        {
            const char* const end = word.data() + word.size();
            const auto [stop, error]
                = std::from_chars(word.data(), end, words.emplace_back());
            if (error != std::errc() || stop != end)
                m_in.fail(text.place(),
                    "the proof of the length is made of 64-bit integers, but "
                    "has "
                        + quote(word));
        }
        return words;
    }

    multiway_cut read_cut(json_value object, std::uint64_t paths) const
    {
        const json_value bound = object.at("lower_bound");
        if (read_real(bound) != static_cast< double >(paths) / 2)
            m_in.fail(bound.place(),
                "the lower bound is given as " + quote(bound.text())
                    + ", which is not half of " + counted(paths, "path"));
        return { read_vertices(object.at("vertices")),
            static_cast< std::uint64_t >(
                read_count(object.at("weight"), "a weight")),
            read_vertices(object.at("ones")),
            read_vertices(object.at("halves")) };
    }

    block_id find_block(std::string_view name, std::string_view place) const
    {
        const auto block = m_problem.terminals.block_names.find(name);
        if (!block)
            m_in.fail(place,
                "there is a region for the block " + quote(name)
                    + ", but no terminal is in that block. Was the result "
                      "made with other terminals?");
        return static_cast< block_id >(*block);
    }

    certificate read_certificate(json_value object, bool has_labels) const
    {
        certificate proof;
        proof.cut = read_vertices(object.at("cut"));
        for (const json_value each : with_distinct_keys(object.at("regions")))
            proof.regions.push_back(
                { has_labels ? read_label(each.key(), each.place())
                             : find_block(each.key(), each.place()),
                    read_vertices(each) });
        if (has_labels)
            return proof;
        if (const auto rest = object.find_value("rest"))
            proof.rest
                = find_block(rest->as(json_kind::string).text(), rest->place());
        if (const auto unplaced = object.find_value("unplaced"))
            proof.unplaced = read_vertices(*unplaced);
        proof.cut_edges = edges_under(object, "cut_edges");
        if (const auto lists = object.find_value("region_edges"))
            for (const json_value each : with_distinct_keys(*lists))
                for (const edge_id e : read_edges(each))
                    proof.region_edges.emplace_back(
                        e, find_block(each.key(), each.place()));
        return proof;
    }

    const input& m_in;
    const instance& m_problem;
};

} // namespace

answer read_saved_answer(const input& in, instance& problem)
{
    const json_document document(in);
    end_lists ends = saved_values(in, problem).read_ends(document.root());
    if (!ends.empty())
        use_as_terminals(ends, problem);
    answer result = answer_reader(in, problem).read(document.root());
    result.ends = std::move(ends);
    return result;
}

std::vector< counted_path > read_saved_paths(
    const input& in, const instance& problem)
{
    const json_document document(in);
    const answer_reader saved(in, problem);
    return document.root().find("counted_paths")
        ? saved.read_counted_paths(document.root(), false)
        : saved.read_listed_paths(document.root());
}

} // namespace mader
