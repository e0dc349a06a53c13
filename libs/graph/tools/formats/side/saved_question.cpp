// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/side/saved_question.hpp"

#include "formats/side/saved_answer.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace mader
{
namespace
{

bool says_true(json_value root, const char* key)
{
    const auto flag = root.find_value(key);
    return flag && flag->is_true();
}

} // namespace

json_member find_claim(json_value root, std::string_view keys)
{
    while (!keys.empty())
        if (const auto member = root.find_value(take_word(keys));
            member && (!member->is(json_kind::boolean) || member->is_true()))
            return member;
    return std::nullopt;
}

std::int64_t read_count(json_value number, const char* what)
{
    const auto count = parse_whole_count(number.number());
    if (!count)
        number.fail(what, " is a whole number from 0 to 2^63 - 1, but found ",
            quote(number.text()));
    return *count;
}

question read_saved_kind(json_value root)
{
    question asked;
    // These are the clashes of the flags, as keys.
    const auto refuse = [&](json_member one, const std::string& keys)
    {
        if (const auto other = find_claim(root, keys); one && other)
            other->fail("the keys ", quote(one->key()), " and ",
                quote(other->key()), " belong to different problems");
    };
    const std::string labels = " label_attribute modulus step_labels";
    const std::string lengths
        = " length length_attribute shortest length_bound length_proof "
          "vertex_lengths routes";
    const std::string limits
        = " capacity capacities edge_capacity_attribute routes directed";
    const std::string chosen = " cover weights";
    const std::string special
        = labels + chosen + " odd structure multiway_cut cut_weights";
    refuse(find_claim(root, limits), special);
    refuse(find_claim(root, "odd"), labels);
    refuse(find_claim(root, "odd" + labels),
        lengths + chosen
            + " structure critical hitting_edges multiway_cut cut_weights");
    refuse(root.find("multiway_cut"),
        limits + lengths + labels + chosen
            + " odd structure critical hitting_set");
    refuse(find_claim(root, chosen), lengths);
    if (const auto name = root.find_value("disjoint");
        name && name->string() != "vertex")
    {
        if (name->text() != "open" && name->text() != "edge")
            name->fail(R"(expected "vertex", "open" or "edge", but found )",
                quote(name->text()));
        asked.disjoint = name->text() == "open" ? boost::mader_disjoint::open
                                                : boost::mader_disjoint::edge;
        refuse(name, special);
    }
    asked.labels = says_true(root, "odd") ? labelling::odd
        : find_claim(root, labels)        ? labelling::nonzero
                                          : labelling::none;
    asked.has_lengths = find_claim(root, lengths).has_value();
    asked.ignores_direction = !root.find_value("directed");
    asked.binding = says_true(root, "capacities_limit_terminals")
        ? terminal_limits::zero_and_exceptions
        : says_true(root, "zero_closes_terminals") ? terminal_limits::zero
                                                   : terminal_limits::none;
    if (const auto routes = root.find_value("routes"))
        asked.routes = static_cast< std::size_t >(
            read_count(*routes, "a number of routes"));
    if (const auto name = root.find_value("edge_capacity_attribute"))
        asked.edge_capacity_attribute = name->string();
    // Parallel edges with capacities can be told apart only in counted paths.
    asked.has_counts = !asked.has_labels()
        && (asked.edge_capacity_attribute || root.find("counted_paths"));
    return asked;
}

std::string read_saved_problem(const input& in, graph_options& options)
{
    const json_document document(in);
    const json_value root = document.root();
    const question asked = read_saved_kind(root);
    options.ignores_direction = asked.ignores_direction;
    options.ends = says_true(root, "directed") ? path_ends::source_and_sink
                                               : path_ends::blocks;
    if (asked.labels == labelling::nonzero)
    {
        options.label_attribute = root.at("label_attribute").string();
        options.modulus = read_count(root.at("modulus"), "a modulus");
        if (options.modulus < 2)
            root.at("modulus").fail("a modulus is at least 2");
    }
    if (const auto name = root.find_value("length_attribute"))
        options.length_attribute = name->string();
    options.capacity_attribute = asked.edge_capacity_attribute;
    std::string reading;
    for (const char* key : { "directed", "label_attribute", "modulus",
             "length_attribute", "edge_capacity_attribute" })
        reading
            += (root.find_value(key) ? string_literal(root.at(key).text()) : "")
            + ',';
    return reading;
}

} // namespace mader
