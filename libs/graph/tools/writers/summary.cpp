// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "readers/text.hpp"
#include "writers/writers.hpp"

#include <ostream>

namespace mader
{
namespace
{

// In quotes if it could run into the text around it.
std::string shown(std::string_view name)
{
    const bool plain = !name.empty() && name != "-"
        && name.find_first_of(" \",") == std::string_view::npos;
    return plain ? printable(name) : '"' + printable(name) + '"';
}

void write_headline(std::ostream& out, const answer& result)
{
    out << counted(result.paths.size(), "disjoint path")
        << (result.is_maximum() ? ", the maximum\n"
                                : ", not known to be the maximum: the search "
                                  "was stopped early\n");
}

void write_proof(
    std::ostream& out, const instance& problem, const answer& result)
{
    constexpr std::size_t most_listed = 8;
    const std::vector< vertex >& cut = result.proof->cut;
    out << "Proof: ";
    if (cut.empty())
    {
        out << "the certificate has no cut vertices, and its regions leave "
               "room for "
            << counted(result.paths.size(), "path") << '\n';
        return;
    }
    out << "at most " << cut.size() << " can pass through the cut (";
    for (std::size_t i = 0; i < cut.size() && i < most_listed; ++i)
        out << (i == 0 ? "" : ", ") << shown(problem.vertices[cut[i]]);
    out << (cut.size() > most_listed ? ", ..." : "") << "), and at most "
        << result.paths.size() - cut.size() << " can avoid it\n";
}

void write_path(
    std::ostream& out, const instance& problem, const path& vertices)
{
    const auto block = [&](vertex v)
    { return problem.terminals.name_of(problem.terminals.block_of[v]); };
    const char* separator = "  ";
    for (const vertex v : vertices)
    {
        const std::string name = problem.vertices[v];
        out << separator << shown(name);
        if ((v == vertices.front() || v == vertices.back()) && block(v) != name)
            out << " [" << shown(block(v)) << ']';
        separator = " - ";
    }
    out << '\n';
}

} // namespace

void write_summary(
    std::ostream& out, const instance& problem, const answer& result)
{
    write_headline(out, result);
    out << "Graph: " << counted(problem.vertices.size(), "vertex", "vertices")
        << ", " << counted(problem.edges.size(), "edge") << ", "
        << counted(problem.terminals.terminal_count, "terminal") << " in "
        << counted(problem.terminals.block_names.size(), "block") << '\n';
    if (result.is_maximum() && !result.paths.empty())
        write_proof(out, problem, result);
    if (!result.paths.empty())
        out << "Paths:\n";
    for (const path& each : result.paths)
        write_path(out, problem, each);
    // By now the first line has scrolled off the screen.
    constexpr std::size_t screenful = 20;
    if (result.paths.size() > screenful)
        write_headline(out, result);
}

void write_verified(std::ostream& out, const answer& result)
{
    out << "Verified: " << counted(result.paths.size(), "disjoint path")
        << (result.is_maximum() ? ", which the certificate proves maximum\n"
                                : ", not claimed to be the maximum\n");
}

} // namespace mader
