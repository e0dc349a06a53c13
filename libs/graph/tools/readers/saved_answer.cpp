// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/saved_answer.hpp"

#include "readers/json_scanner.hpp"
#include "readers/look_alikes.hpp"
#include "readers/preferences.hpp"
#include "readers/text.hpp"

namespace mader
{
namespace
{

// The keys met in one object. Programs disagree on what a repeated key means,
// so a file with one could pass here and say something else to them.
class key_set
{
public:
    key_set(const input& in, json_scanner& json)
        : m_in(in)
        , m_json(json)
        , m_start(json.place())
    {
    }

    void add(const std::string& key)
    {
        if (m_keys.find(key))
            m_in.fail(m_json.place(), "the key " + quote(key) + " is repeated");
        m_keys.add(key);
    }

    void require(std::initializer_list< std::string_view > keys) const
    {
        for (const std::string_view key : keys)
            if (!m_keys.find(key))
                m_in.fail(m_start, "this object has no key " + quote(key));
    }

private:
    const input& m_in;
    json_scanner& m_json;
    std::string_view m_start;
    name_table m_keys;
};

class answer_reader
{
public:
    answer_reader(const input& in, const instance& problem)
        : m_in(in)
        , m_problem(problem)
        , m_json(in)
    {
    }

    answer read()
    {
        answer result;
        std::string_view size;
        std::optional< std::string_view > claims_maximum;
        read_members({ "size", "maximum", "paths" },
            [&](const std::string& key)
            {
                const std::string_view place = m_json.place();
                if (key == "size")
                    size = m_json.read_number();
                else if (key == "maximum")
                    claims_maximum = m_json.read_boolean()
                        ? std::optional(place)
                        : std::nullopt;
                else if (key == "paths")
                    result.paths = read_paths();
                else if (key != "certificate")
                    read_related(key, result);
                else if (!m_json.accept("null"))
                    result.proof = read_certificate();
            });
        m_json.expect_end();
        if (parse_count(size) != result.paths.size())
            m_in.fail(size,
                "the size is given as " + quote(size) + ", but the file has "
                    + counted(result.paths.size(), "path"));
        if (claims_maximum && !result.proof)
            m_in.fail(*claims_maximum,
                "the packing is called maximum, but has no certificate");
        if (!claims_maximum)
            result.proof.reset();
        return result;
    }

    std::vector< path > read_only_paths()
    {
        std::vector< path > paths;
        read_members({ "paths" },
            [&](const std::string& key)
            {
                if (key == "paths")
                    paths = read_paths();
                else
                    m_json.skip_value();
            });
        m_json.expect_end();
        return paths;
    }

private:
    template < typename Read >
    void read_members(
        std::initializer_list< std::string_view > required, Read read_value)
    {
        key_set keys(m_in, m_json);
        m_json.read_object(
            [&](const std::string& key)
            {
                keys.add(key);
                read_value(key);
            });
        keys.require(required);
    }

    vertex find_vertex(const std::string& name, std::string_view place) const
    {
        const std::optional< vertex > v = m_problem.vertices.find(name);
        if (!v)
            m_in.fail(
                place, "vertex " + describe_missing(name, m_problem.vertices));
        return *v;
    }

    std::vector< vertex > read_vertices()
    {
        std::vector< vertex > vertices;
        m_json.read_array(
            [&]
            {
                const std::string_view place = m_json.place();
                vertices.push_back(find_vertex(m_json.read_string(), place));
            });
        return vertices;
    }

    std::vector< path > read_paths()
    {
        std::vector< path > paths;
        m_json.read_array([&] { paths.push_back(read_vertices()); });
        return paths;
    }

    // An object with a list of vertices under each of the keys.
    template < std::size_t Count >
    std::array< std::vector< vertex >, Count > read_lists(
        std::initializer_list< std::string_view > keys)
    {
        std::array< std::vector< vertex >, Count > lists;
        read_members(keys,
            [&](const std::string& key)
            {
                const auto found = std::find(keys.begin(), keys.end(), key);
                if (found == keys.end())
                    m_json.skip_value();
                else
                    lists.at(static_cast< std::size_t >(found - keys.begin()))
                        = read_vertices();
            });
        return lists;
    }

    // The value of a key that a plain run does not write.
    void read_related(const std::string& key, answer& result)
    {
        result.hitting_set.asked |= key == "hitting_set";
        result.structure.asked |= key == "structure";
        if (m_json.accept("null"))
            return;
        if (key == "disjoint")
            result.disjoint = read_disjointness();
        else if (key == "hitting_set")
            result.hitting_set.value = read_vertices();
        else if (key == "structure")
        {
            const auto [always, one, several] = read_lists< 3 >(
                { "always_covered", "one_block", "several_blocks" });
            result.structure.value = { always, one, several };
        }
        else if (key == "cover")
        {
            const auto [wanted, uncovered]
                = read_lists< 2 >({ "wanted", "uncovered" });
            result.cover = { wanted, uncovered };
        }
        else if (key == "weights")
            result.weights = read_weight_object();
        else
            m_json.skip_value();
    }

    disjointness read_disjointness()
    {
        const std::string_view place = m_json.place();
        const std::string name = m_json.read_string();
        for (std::size_t i = 0; i < disjointness_names.size(); ++i)
            if (name == disjointness_names[i])
                return static_cast< disjointness >(i);
        m_in.fail(place,
            R"(expected "vertex", "open" or "edge", but found )" + quote(name));
    }

    std::vector< double > read_weight_object()
    {
        std::vector< double > weights(m_problem.vertices.size(), 0);
        read_members({},
            [&](const std::string& name)
            {
                const std::string_view place = m_json.place();
                const vertex v = find_vertex(name, place);
                weights[v] = require_weight(m_in, m_json.read_number(), place);
            });
        return weights;
    }

    certificate read_certificate()
    {
        certificate proof;
        read_members({ "cut", "regions" },
            [&](const std::string& key)
            {
                if (key == "cut")
                    proof.cut = read_vertices();
                else if (key == "regions")
                    read_members({},
                        [&](const std::string& block)
                        { proof.regions.push_back(read_region(block)); });
                else
                    m_json.skip_value();
            });
        return proof;
    }

    region read_region(const std::string& name)
    {
        const auto block = m_problem.terminals.block_names.find(name);
        if (!block)
            m_in.fail(m_json.place(),
                "there is a region for the block " + quote(name)
                    + ", but no terminal is in that block. Was the result "
                      "made with other terminals?");
        return { static_cast< block_id >(*block), read_vertices() };
    }

    const input& m_in;
    const instance& m_problem;
    json_scanner m_json;
};

} // namespace

answer read_saved_answer(const input& in, const instance& problem)
{
    return answer_reader(in, problem).read();
}

std::vector< path > read_saved_paths(const input& in, const instance& problem)
{
    return answer_reader(in, problem).read_only_paths();
}

} // namespace mader
