// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/saved_answer.hpp"

#include "text/json.hpp"
#include "text/look_alikes.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

class answer_reader
{
public:
    answer_reader(const input& in, const instance& problem)
        : m_in(in)
        , m_problem(problem)
    {
    }

    answer read(json_value root) const
    {
        const json_value size = root.at("size").as(json_kind::number);
        const json_value maximum = root.at("maximum").as(json_kind::boolean);
        answer result;
        result.paths = read_paths(root);
        if (parse_count(size.text()) != result.paths.size())
            m_in.fail(size.place(),
                "the size is given as " + quote(size.text())
                    + ", but the file has "
                    + counted(result.paths.size(), "path"));
        if (const auto proof = optional_member(root, "certificate"))
            result.proof = read_certificate(*proof);
        if (maximum.text() != "true")
            result.proof.reset();
        else if (!result.proof)
            m_in.fail(maximum.place(),
                "the packing is called maximum, but has no certificate");
        read_related(root, result);
        return result;
    }

    std::vector< path > read_paths(json_value root) const
    {
        std::vector< path > paths;
        for (const json_value each : root.at("paths").as(json_kind::array))
            paths.push_back(read_vertices(each));
        return paths;
    }

private:
    // Null is the same as absent.
    static std::optional< json_value > optional_member(
        json_value object, std::string_view key)
    {
        const std::optional< json_value > member = object.find(key);
        return member && member->is(json_kind::null) ? std::nullopt : member;
    }

    // An object whose keys are names.
    json_value with_distinct_keys(json_value object) const
    {
        name_table keys;
        for (const json_value member : object.as(json_kind::object))
            if (const std::size_t known = keys.size();
                keys.add(member.key()) != known)
                m_in.fail(member.place(),
                    "the key " + quote(member.key()) + " is repeated");
        return object;
    }

    vertex find_vertex(std::string_view name, std::string_view place) const
    {
        const std::optional< vertex > v = m_problem.vertices.find(name);
        if (!v)
            m_in.fail(
                place, "vertex " + describe_missing(name, m_problem.vertices));
        return *v;
    }

    std::vector< vertex > read_vertices(json_value list) const
    {
        std::vector< vertex > vertices;
        for (const json_value name : list.as(json_kind::array))
            vertices.push_back(
                find_vertex(name.as(json_kind::string).text(), name.place()));
        return vertices;
    }

    // The keys that a plain run does not write.
    void read_related(json_value root, answer& result) const
    {
        result.hitting_set.asked = root.find("hitting_set").has_value();
        result.structure.asked = root.find("structure").has_value();
        if (const auto kind = optional_member(root, "disjoint"))
            result.disjoint = read_disjointness(kind->as(json_kind::string));
        if (const auto set = optional_member(root, "hitting_set"))
            result.hitting_set.value = read_vertices(*set);
        if (const auto parts = optional_member(root, "structure"))
            result.structure.value
                = { read_vertices(parts->at("always_covered")),
                      read_vertices(parts->at("one_block")),
                      read_vertices(parts->at("several_blocks")) };
        if (const auto cover = optional_member(root, "cover"))
            result.cover = { read_vertices(cover->at("wanted")),
                read_vertices(cover->at("uncovered")) };
        if (const auto weights = optional_member(root, "weights"))
            result.weights = read_weight_object(*weights);
    }

    disjointness read_disjointness(json_value name) const
    {
        for (std::size_t i = 0; i < disjointness_names.size(); ++i)
            if (name.text() == disjointness_names[i])
                return static_cast< disjointness >(i);
        m_in.fail(name.place(),
            R"(expected "vertex", "open" or "edge", but found )"
                + quote(name.text()));
    }

    std::vector< double > read_weight_object(json_value object) const
    {
        std::vector< double > weights(m_problem.vertices.size(), 0);
        for (const json_value each : with_distinct_keys(object))
        {
            const vertex v = find_vertex(each.key(), each.place());
            weights[v] = require_weight(
                m_in, each.as(json_kind::number).text(), each.place());
        }
        return weights;
    }

    certificate read_certificate(json_value object) const
    {
        certificate proof { read_vertices(object.at("cut")), {} };
        for (const json_value each : with_distinct_keys(object.at("regions")))
        {
            const auto block = m_problem.terminals.block_names.find(each.key());
            if (!block)
                m_in.fail(each.place(),
                    "there is a region for the block " + quote(each.key())
                        + ", but no terminal is in that block. Was the result "
                          "made with other terminals?");
            proof.regions.push_back(
                { static_cast< block_id >(*block), read_vertices(each) });
        }
        return proof;
    }

    const input& m_in;
    const instance& m_problem;
};

} // namespace

answer read_saved_answer(const input& in, const instance& problem)
{
    return answer_reader(in, problem).read(json_document(in).root());
}

std::vector< path > read_saved_paths(const input& in, const instance& problem)
{
    return answer_reader(in, problem).read_paths(json_document(in).root());
}

} // namespace mader
