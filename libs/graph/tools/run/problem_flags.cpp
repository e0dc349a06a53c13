// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/problem_flags.hpp"

namespace mader
{
namespace
{

// A flag as a message names it, or empty if none of its group was given.
using given_flag = std::string;

given_flag any_given(
    const flag_values& flags, std::initializer_list< const char* > group)
{
    for (const char* const flag : group)
        if (flags.has(flag))
            return std::string("--") + flag;
    return {};
}

void refuse_beside(const given_flag& flag,
    std::initializer_list< given_flag > others, const std::string& reason = "")
{
    const auto other = std::find_if(others.begin(), others.end(),
        [](const given_flag& each) { return !each.empty(); });
    if (!flag.empty() && other != others.end())
        throw usage_error(flag + " cannot be combined with " + *other
            + (reason.empty() ? "" : ": " + reason));
}

// Returns the flag that lets paths share a vertex.
given_flag read_disjoint(const flag_values& flags, question& asked)
{
    using kind = boost::mader_disjoint;
    if (const auto given = flags.choice< kind >("disjoint",
            { { "vertex", kind::vertex }, { "open", kind::open },
                { "edge", kind::edge } }))
    {
        asked.disjoint = *given;
        return *given == kind::vertex ? ""
                                      : "--disjoint " + *flags.text("disjoint");
    }
    if (flags.has("edge-capacity"))
    {
        asked.disjoint = kind::edge;
        return "--edge-capacity";
    }
    const given_flag ends = any_given(flags, { "from", "pairs" });
    if (ends.empty() || flags.has("multiway-cut"))
        return {};
    asked.disjoint = kind::open;
    return "--disjoint open, which " + ends + " implies";
}

// The network answers any mix. The flags that it does not serve have solvers of
// their own, which take less.
void refuse_mixes(const flag_values& flags, const given_flag& sharing,
    const given_flag& lengths)
{
    const auto given
        = [&](auto... group) { return any_given(flags, { group... }); };
    const given_flag capacities
        = given("capacity", "capacities", "edge-capacity");
    const given_flag labels = given("odd", "label", "modulus");
    const given_flag ends = given("from", "to", "pairs");
    const given_flag cut = given("multiway-cut");
    const given_flag chosen_ends = cut.empty()
        ? given("start", "cover", "weights")
        : given("start", "cover");

    refuse_beside(given("verify"),
        { capacities, labels, ends, cut, chosen_ends, lengths,
            given("disjoint", "counts", "hitting-set", "structure") },
        "a saved result says which problem it answers");
    flags.forbid_together("pairs", { "from", "to", "dot" });
    refuse_beside(
        ends, { given("terminals", "block") }, "both say where the paths end");
    refuse_beside(given("pairs"), { cut, chosen_ends, given("structure") });

    flags.forbid_together("odd", { "label", "modulus" });
    refuse_beside(labels,
        { ends, sharing, capacities, lengths, cut, chosen_ends,
            given("counts", "structure") });
    refuse_beside(cut,
        { sharing, capacities, lengths, chosen_ends,
            given("hitting-set", "structure", "max-paths") });
    flags.forbid_together("start", { "cover", "weights" });
    flags.forbid_together("cover", { "weights" });
    refuse_beside(chosen_ends, { lengths });
    for (const given_flag& flag : { chosen_ends, given("structure") })
        refuse_beside(
            flag, { sharing, capacities }, "it is for vertex-disjoint paths");
}

void require_both(const flag_values& flags, const char* one, const char* other)
{
    if (flags.has(one) != flags.has(other))
        throw usage_error(std::string("--") + (flags.has(one) ? one : other)
            + " needs --" + (flags.has(one) ? other : one));
}

} // namespace

void read_problem_flags(const flag_values& flags, request& wanted)
{
    question& asked = wanted.asked;
    solve_options& options = wanted.solving;
    const given_flag lengths
        = any_given(flags, { "short", "shortest", "length", "vertex-lengths" });
    refuse_mixes(flags, read_disjoint(flags, asked), lengths);
    if (options.library.engine == boost::mader_engine::matroid_parity)
        refuse_beside("--engine parity",
            { any_given(flags, { "odd", "label" }) },
            "only the blossom engine carries labels along a path");
    require_both(flags, "label", "modulus");
    require_both(flags, "from", "to");

    wanted.from = flags.texts("from");
    wanted.to = flags.texts("to");
    wanted.capacity = flags.whole("capacity", 0);
    wanted.multiway_cut = flags.has("multiway-cut");
    wanted.graph.label_attribute = flags.text("label");
    wanted.graph.modulus
        = flags.whole("modulus", 2).value_or(wanted.graph.modulus);
    wanted.graph.length_attribute = flags.text("length");
    wanted.graph.capacity_attribute = flags.text("edge-capacity");

    if (flags.has("odd") || flags.has("label"))
        asked.labels = flags.has("odd") ? labelling::odd : labelling::nonzero;
    asked.has_lengths = !lengths.empty();
    asked.has_counts
        = !any_given(flags, { "counts", "edge-capacity", "multiway-cut" })
               .empty();
    asked.edge_capacity_attribute = wanted.graph.capacity_attribute;
    options.must_be_shortest = flags.has("shortest");
    options.hitting_set = flags.has("hitting-set");
    options.structure = flags.has("structure");
}

} // namespace mader
