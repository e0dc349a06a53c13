// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/saved_answer.hpp"

#include "readers/json_scanner.hpp"
#include "readers/look_alikes.hpp"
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
                    m_json.read_array(
                        [&] { result.paths.push_back(read_vertices()); });
                else if (key != "certificate")
                    m_json.skip_value();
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

    std::vector< vertex > read_vertices()
    {
        std::vector< vertex > vertices;
        m_json.read_array(
            [&]
            {
                const std::string_view place = m_json.place();
                const std::string name = m_json.read_string();
                const std::optional< vertex > v = m_problem.vertices.find(name);
                if (!v)
                    m_in.fail(place,
                        "vertex " + describe_missing(name, m_problem.vertices));
                vertices.push_back(*v);
            });
        return vertices;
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

} // namespace mader
