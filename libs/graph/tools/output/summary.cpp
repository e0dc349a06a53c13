// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/lengths.hpp"
#include "output/writers.hpp"
#include "text/strings.hpp"

#include <ostream>
#include <utility>

namespace mader
{
namespace
{

void write_headline(std::ostream& out, const answer& result)
{
    out << counted_paths(result)
        << (result.is_maximum() ? ", the maximum\n"
                                : ", not known to be the maximum: the search "
                                  "was stopped early\n");
}

// What the certificate's cut vertices account for, if they have limits.
std::optional< std::uint64_t > capacity_of_cut(
    const instance& problem, const answer& result)
{
    // The bound is the number of paths, so this is no greater.
    std::uint64_t through = 0;
    for (const vertex v : result.proof->cut)
    {
        const std::int64_t capacity = result.asked->capacity_at(
            v, problem.terminals.block_of[v] != no_block);
        if (capacity == no_limit)
            return std::nullopt;
        through += static_cast< std::uint64_t >(capacity);
    }
    return through != 0 && through <= result.size() ? std::optional(through)
                                                    : std::nullopt;
}

void write_proof(
    std::ostream& out, const instance& problem, const answer& result)
{
    const auto& [vertices, edges] = result.bottleneck;
    const bool has_bottleneck = !vertices.empty() || !edges.empty();
    if (const auto through = capacity_of_cut(problem, result))
        out << "Proof: at most " << *through << " can pass through the cut"
            << listed(problem, result.proof->cut) << ", and at most "
            << result.size() - *through << " can avoid it\n";
    else if (!has_bottleneck)
        out << "Proof: the certificate has no cut vertices, and its regions "
               "leave room for "
            << counted(result.size(), "path") << '\n';
    if (!has_bottleneck)
        return;
    // With capacities, edges that carry nothing may run beside it.
    const bool is_bridge = vertices.empty() && edges.size() == 1
        && !result.asked->has_capacities();
    out << "Bottleneck: " << describe_items(problem, result.bottleneck)
        << (is_bridge ? ", a bridge that every path must cross\n" : "\n");
}

void write_cut(std::ostream& out, const answer& result)
{
    if (!result.cut)
    {
        out << "No multiway cut, as the search was stopped early. None weighs "
               "less than "
            << half_of(result.size()) << '\n';
        return;
    }
    const multiway_cut& cut = *result.cut;
    out << "A multiway cut of "
        << counted(cut.vertices.size(), "vertex", "vertices") << " and weight "
        << cut.weight;
    // Weights are whole, so the bound may be rounded up.
    if (cut.weight == (result.size() + 1) / 2)
        out << ", the least\n";
    else
        out << ", and none weighs less than " << half_of(result.size()) << '\n';
}

void write_length(
    std::ostream& out, const instance& problem, const answer& result)
{
    const measurement& length = *result.length;
    const double bound = length.bound ? length_as< double >(*length.bound) : 0;
    out << "Length: " << describe_length(problem, result);
    if (length.is_shortest)
        out << ", the least for so many paths\n";
    else if (bound > 0)
        out << ", at most "
            << gap_text(length_as< double >(length.total), bound)
            << " over the least\n";
    else
        out << ", not known to be the least\n";
}

void write_structure(
    std::ostream& out, const instance& problem, const common_structure& parts)
{
    out << "Structure: every maximum packing covers "
        << counted(parts.always_covered.size(), "terminal")
        << listed(problem, parts.always_covered) << "\n  one block arrives at "
        << counted(parts.one_block.size(), "vertex", "vertices")
        << listed(problem, parts.one_block) << "\n  several blocks arrive at "
        << counted(parts.several_blocks.size(), "vertex", "vertices")
        << listed(problem, parts.several_blocks) << '\n';
}

void write_cover(
    std::ostream& out, const instance& problem, const answer& result)
{
    const auto& [wanted, uncovered] = *result.cover;
    out << "Cover: " << wanted.size() - uncovered.size() << " of "
        << counted(wanted.size(), "wanted terminal");
    if (!uncovered.empty())
        out << (result.is_maximum() ? ", the most possible" : " so far")
            << ", which leaves out " << uncovered.size()
            << listed(problem, uncovered, SIZE_MAX);
    out << '\n';
}

void write_weight(std::ostream& out, const answer& result)
{
    double total = 0;
    for (const counted_path& each : result.paths)
        total += (*result.weights)[each.vertices.front()]
            + (*result.weights)[each.vertices.back()];
    out << "Weight: " << rounded_text(total)
        << (result.is_maximum() ? ", the greatest of any maximum packing\n"
                                : " so far\n");
}

void write_extras(
    std::ostream& out, const instance& problem, const answer& result)
{
    constexpr const char* unknown
        = "not found, as the search was stopped early\n";
    if (const auto& set = result.hitting_set.value)
        out << "Hitting set: " << describe_items(problem, *set, SIZE_MAX)
            << '\n';
    else if (result.hitting_set.asked)
        out << "Hitting set: " << unknown;
    if (result.structure.value)
        write_structure(out, problem, *result.structure.value);
    else if (result.structure.asked)
        out << "Structure: " << unknown;
    if (result.cover)
        write_cover(out, problem, result);
    if (result.weights)
        write_weight(out, result);
    if (result.length)
        write_length(out, problem, result);
}

void write_path(std::ostream& out, const instance& problem,
    const path& vertices, bool with_blocks)
{
    const auto block = [&](vertex v)
    { return problem.terminals.name_of(problem.terminals.block_of[v]); };
    const char* separator = "";
    for (const vertex v : vertices)
    {
        const std::string name = problem.vertices[v];
        out << separator << shown(name);
        if (with_blocks && (v == vertices.front() || v == vertices.back())
            && block(v) != name)
            out << " [" << shown(block(v)) << ']';
        separator = " - ";
    }
}

// " (2 + 0 + 2 = 1 mod 3)"
void write_sum(
    std::ostream& out, const std::vector< label >& steps, label modulus)
{
    label sum = 0;
    const char* separator = " (";
    for (const label step : steps)
    {
        out << std::exchange(separator, " + ") << step;
        sum = added(sum, step, modulus);
    }
    if (steps.size() > 1)
        out << " = " << sum;
    out << " mod " << modulus << ')';
}

void write_paths(
    std::ostream& out, const instance& problem, const answer& result)
{
    if (!result.paths.empty())
        out << "Paths:\n";
    const question& asked = *result.asked;
    for (std::size_t p = 0; p < result.paths.size(); ++p)
    {
        const counted_path& one = result.paths[p];
        for (auto uses = asked.has_counts ? 1 : one.count; uses != 0; --uses)
        {
            out << "  ";
            if (asked.has_counts)
                out << one.count << " x  ";
            write_path(out, problem, one.vertices,
                !asked.has_labels() && result.ends.empty());
            if (result.step_labels)
                write_sum(out, (*result.step_labels)[p], problem.modulus);
            if (result.length)
                out << " (length "
                    << rounded_text(length_of(problem, asked, one).value())
                    << ')';
            out << '\n';
        }
    }
}

// What the problem has beside the graph and the terminals.
void write_terms(
    std::ostream& out, const instance& problem, const answer& result)
{
    const question& asked = *result.asked;
    const auto write_values = [&](const char* title, const std::string& usual,
                                  const std::vector< vertex >& exceptions)
    {
        out << title << ": " << usual;
        if (!exceptions.empty())
            out << ", except at "
                << describe_items(problem, { exceptions, {} });
        out << '\n';
    };
    if (!result.ends.empty())
        out << "Ends: from" << listed(problem, result.ends.from) << " to"
            << listed(problem, result.ends.to) << '\n';
    if (result.step_labels)
        out << "Labels: " << quote(*problem.edge_attribute) << " modulo "
            << problem.modulus << '\n';
    if (const auto& given = asked.capacities)
        write_values("Capacity",
            given->usual == no_limit ? "no limit"
                                     : std::to_string(given->usual),
            given->exceptions);
    if (asked.edge_capacity_attribute)
        out << "Edge capacities: " << quote(*asked.edge_capacity_attribute)
            << '\n';
    if (asked.vertex_lengths)
        write_values("Vertex length", "0", asked.vertex_lengths->exceptions);
    if (asked.cut_weights)
        write_values("Vertex weight", "1", asked.cut_weights->exceptions);
}

void write_verified_length(
    std::ostream& out, const instance& problem, const answer& result)
{
    const measurement& length = *result.length;
    out << "Verified: the total length, " << describe_length(problem, result);
    if (!length.is_shortest)
        out << ", not claimed to be the least"
            << (length.bound ? ". Its bound has no proof, and is not checked\n"
                             : "\n");
    else
        out << ", which " << (length.proof ? "its proof" : "solving again")
            << " shows to be the least\n";
}

void write_readings(std::ostream& out, const instance& problem)
{
    for (const reading& each : problem.readings)
        out << "Read the " << each.subject << ": " << each.manner << '\n';
}

} // namespace

void write_summary(
    std::ostream& out, const instance& problem, const answer& result)
{
    const bool is_cut = result.asked->cut_weights.has_value();
    if (is_cut)
        write_cut(out, result);
    else
        write_headline(out, result);
    out << "Graph: " << counted(problem.vertices.size(), "vertex", "vertices")
        << ", " << counted(problem.edges.size(), "edge") << ", "
        << counted(problem.terminals.terminal_count, "terminal");
    if (!result.asked->has_labels())
        out << " in " << counted(problem.terminals.block_names.size(), "block");
    out << '\n';
    write_readings(out, problem);
    write_terms(out, problem, result);
    if (result.cut)
        out << "Proof: " << counted(result.size(), "path")
            << ", of which no vertex carries more than twice its weight\nCut: "
            << describe_items(problem, { result.cut->vertices, {} }, SIZE_MAX)
            << '\n';
    if (is_cut)
        return;
    if (result.is_maximum() && !result.paths.empty())
        write_proof(out, problem, result);
    write_extras(out, problem, result);
    write_paths(out, problem, result);
    // By now the first line has scrolled off the screen.
    constexpr std::size_t screenful = 20;
    if ((result.asked->has_counts ? result.paths.size() : result.size())
        > screenful)
        write_headline(out, result);
}

void write_verified(
    std::ostream& out, const instance& problem, const answer& result)
{
    out << "Verified: " << counted_paths(result)
        << (result.is_maximum() ? ", which the certificate proves maximum\n"
                                : ", not claimed to be the maximum\n");
    const auto also = [&](bool present, const char* what)
    {
        if (present)
            out << "Verified: " << what << '\n';
    };
    also(result.hitting_set.value.has_value(), "the hitting set");
    also(result.structure.value.has_value(), "the structure");
    also(result.cover.has_value(),
        result.is_maximum() ? "no packing covers more of the wanted terminals"
                            : "the list of uncovered terminals");
    also(result.weights && result.is_maximum(),
        "no maximum packing covers a greater weight");
    if (result.cut)
        out << "Verified: a multiway cut of weight " << result.cut->weight
            << ", and that none weighs less than " << half_of(result.size())
            << '\n';
    if (result.length)
        write_verified_length(out, problem, result);
    write_terms(out, problem, result);
    write_readings(out, problem);
}

} // namespace mader
