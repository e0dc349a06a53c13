// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/lengths.hpp"
#include "output/phrases.hpp"
#include "text/strings.hpp"

#include <boost/range/algorithm/count.hpp>

#include <ostream>
#include <utility>

namespace mader
{
namespace
{

struct summary_writer : phrases
{
    std::ostream& out;

    void write_summary()
    {
        asked.cut_weights ? write_cut_headline() : write_headline();
        out << "Graph: "
            << counted(problem.vertices.size(), "vertex", "vertices") << ", "
            << counted(problem.edges.size(), "edge");
        if (const auto& marks = problem.is_one_way; !marks.empty())
            out << " (" << boost::count(marks, true) << " one-way)";
        out << ", " << counted(problem.terminals.terminal_count, "terminal");
        if (!asked.has_labels())
            out << " in "
                << counted(problem.terminals.block_names.size(), "block");
        out << '\n';
        write_terms();
        if (result.cut)
            out << "Proof: " << counted(result.size(), "path")
                << ", of which no vertex carries more than twice its "
                   "weight\nCut: "
                << items({ result.cut->vertices, {} }) << '\n';
        if (asked.cut_weights)
            return;
        if (result.is_maximum() && !result.paths.empty())
            write_proof();
        write_extras();
        // By now the first line has scrolled off the screen.
        constexpr std::size_t screenful = 20;
        if (write_paths() > screenful)
            write_headline();
    }

    void write_verified()
    {
        const auto also = [&](bool is_claimed, const std::string& what)
        {
            if (is_claimed)
                out << "Verified: " << what << '\n';
        };
        also(true,
            number_of_paths()
                + (result.is_maximum()
                        ? ", which the certificate proves maximum"
                        : asked.routes == 0
                        ? ", not claimed to be the maximum"
                        : ", which share " + items(result.shared)
                            + (result.length->is_shortest
                                    ? ", the least possible"
                                    : "")));
        also(result.hitting_set.value.has_value(), "the hitting set");
        also(result.critical.value.has_value(), "what is critical");
        also(result.structure.value.has_value(), "the structure");
        also(result.cover.has_value(),
            result.is_maximum()
                ? "no packing covers more of the wanted terminals"
                : "the list of uncovered terminals");
        also(result.weights && result.is_maximum(),
            "no maximum packing covers a greater weight");
        if (result.cut)
            out << "Verified: a multiway cut of weight " << result.cut->weight
                << ", and that none weighs less than " << half_of_paths()
                << '\n';
        if (const auto& claim = result.length)
            out << "Verified: the total length, " << total()
                << (claim->proof ? ", which its proof shows to be the least\n"
                           : claim->is_shortest
                           ? ", which solving again shows to be the least\n"
                           : claim->bound
                           ? ", not claimed to be the least. Its bound has no "
                             "proof, and is not checked\n"
                           : ", not claimed to be the least\n");
        write_terms();
        if (asked.ignores_direction)
            out << "Directions: any in the file are ignored, since the result "
                   "has no key \"directed\"\n";
    }

private:
    std::string half_of_paths() const
    {
        return std::to_string(result.size() / 2)
            + (result.size() % 2 == 0 ? "" : ".5");
    }

    void write_headline()
    {
        out << number_of_paths();
        if (result.is_maximum())
            out << ", the maximum\n";
        else if (!result.is_as_many_as_asked)
            out << ", not known to be the maximum: the search was stopped "
                   "early\n";
        else if (asked.routes == 0)
            out << ", as many as were asked for\n";
        else if (result.shared.empty())
            out << (asked.has_capacities() ? " within the capacities\n"
                    : asked.disjoint == boost::mader_disjoint::edge
                    ? " with no edge in common\n"
                    : " with nothing in common between the ends\n");
        else
            out << (result.length->is_shortest
                    ? " that share as little as possible\n"
                    : " that may share more than they must\n");
    }

    void write_cut_headline()
    {
        const auto& cut = result.cut;
        if (cut)
            out << "A multiway cut of "
                << counted(cut->vertices.size(), "vertex", "vertices")
                << " and weight " << cut->weight;
        else
            out << "No multiway cut, as the search was stopped early";
        // Weights are whole, so the bound may be rounded up.
        if (cut && cut->weight == (result.size() + 1) / 2)
            out << ", the least\n";
        else
            out << ", and none weighs less than " << half_of_paths() << '\n';
    }

    // What the problem has beside the graph and the terminals.
    void write_terms()
    {
        const auto write_values
            = [&](const char* title, const std::string& usual,
                  const vertex_list& exceptions)
        {
            out << title << usual
                << (exceptions.empty()
                           ? ""
                           : ", except at " + items({ exceptions, {} }, 8))
                << '\n';
        };
        for (const std::string& each : problem.readings)
            out << "Read the " << each << '\n';
        if (!result.ends.empty())
            out << "Ends: from" << listed(result.ends.from) << " to"
                << listed(result.ends.to) << '\n';
        if (!problem.zones.empty())
            out << "Zones: no path passes through "
                << items({ problem.zones, {} }, 8) << '\n';
        if (!asked.closed.empty())
            out << "Closed: " << items(asked.closed, 8) << '\n';
        if (result.step_labels)
            out << "Labels: " << quote(*problem.edge_attribute) << " modulo "
                << problem.modulus << '\n';
        if (const auto& given = asked.capacities)
            write_values("Capacity: ",
                given->usual == no_limit ? "no limit"
                                         : std::to_string(given->usual),
                given->exceptions);
        if (asked.edge_capacity_attribute)
            out << "Edge capacities: " << quote(*asked.edge_capacity_attribute)
                << '\n';
        if (asked.vertex_lengths)
            write_values(
                "Vertex length: ", "0", asked.vertex_lengths->exceptions);
        if (asked.cut_weights)
            write_values("Vertex weight: ", "1", asked.cut_weights->exceptions);
    }

    // What the certificate's cut vertices account for, or 0 if one has no
    // limit.
    std::uint64_t capacity_of_cut() const
    {
        std::uint64_t through = 0;
        for (const vertex v : result.proof->cut)
        {
            const std::int64_t capacity = asked.capacity_at(
                v, problem.terminals.block_of[v] != no_block);
            if (capacity == no_limit)
                return 0;
            through += static_cast< std::uint64_t >(capacity);
        }
        return through <= result.size() ? through : 0;
    }

    void write_proof()
    {
        if (const std::uint64_t through = capacity_of_cut())
            out << "Proof: at most " << through << " can pass through the cut"
                << listed(result.proof->cut) << ", and at most "
                << result.size() - through << " can avoid it\n";
        const auto& [vertices, edges] = result.bottleneck;
        // With capacities, edges that carry nothing may run beside it.
        const bool is_bridge
            = vertices.empty() && edges.size() == 1 && !asked.has_capacities();
        if (!result.bottleneck.empty())
            out << "Bottleneck: " << items(result.bottleneck, 8)
                << (is_bridge ? ", a bridge that every path must cross\n"
                              : "\n");
    }

    void write_extras()
    {
        const char* const unknown = result.is_as_many_as_asked
            ? "not found, as the paths are not known to be the most"
            : "not found, as the search was stopped early";
        if (!result.shared.empty())
            out << "Shared: " << items(result.shared) << '\n';
        for (const auto& [title, part] :
            { std::pair("Hitting set: ", &result.hitting_set),
                { "Critical: ", &result.critical } })
            if (part->asked)
                out << title << (part->value ? items(*part->value) : unknown)
                    << '\n';
        if (const auto& parts = result.structure.value)
            out << "Structure: every maximum packing covers "
                << counted(parts->always_covered.size(), "terminal")
                << listed(parts->always_covered) << "\n  one block arrives at "
                << items({ parts->one_block, {} }, 8)
                << "\n  several blocks arrive at "
                << items({ parts->several_blocks, {} }, 8) << '\n';
        else if (result.structure.asked)
            out << "Structure: " << unknown << '\n';
        if (result.cover)
            write_cover();
        if (result.weights)
            write_weight();
        if (result.length)
            write_length();
    }

    void write_cover()
    {
        const auto& [wanted, uncovered] = *result.cover;
        out << "Cover: " << wanted.size() - uncovered.size() << " of "
            << counted(wanted.size(), "wanted terminal");
        if (!uncovered.empty())
            out << (result.is_maximum() ? ", the most possible" : " so far")
                << ", which leaves out " << uncovered.size()
                << listed(uncovered, SIZE_MAX);
        out << '\n';
    }

    void write_weight()
    {
        double sum = 0;
        for (const counted_path& each : result.paths)
            sum += (*result.weights)[each.vertices.front()]
                + (*result.weights)[each.vertices.back()];
        out << "Weight: " << rounded_text(sum)
            << (result.is_maximum() ? ", the greatest of any maximum packing\n"
                                    : " so far\n");
    }

    void write_length()
    {
        const measurement& found = *result.length;
        const auto bound = length_as< double >(found.bound.value_or(0.0));
        out << "Length: " << total();
        if (found.is_shortest)
            out << (result.shared.empty()
                    ? ", the least for so many paths\n"
                    : ", the least with so little shared\n");
        else if (bound > 0)
            out << ", at most "
                << gap_text(length_as< double >(found.total), bound)
                << " over the least\n";
        else
            out << ", not known to be the least\n";
    }

    // " (2 + 0 + 2 = 1 mod 3)"
    void write_sum(const std::vector< label >& steps)
    {
        label sum = 0;
        const char* separator = " (";
        for (const label x : steps)
        {
            out << std::exchange(separator, " + ") << x;
            sum = added(sum, x, problem.modulus);
        }
        if (steps.size() > 1)
            out << " = " << sum;
        out << " mod " << problem.modulus << ')';
    }

    // Returns the number of lines.
    std::size_t write_paths()
    {
        if (!result.paths.empty())
            out << "Paths:\n";
        std::size_t line = 0;
        for_each_listed(
            [&](const counted_path& one)
            {
                out << "  ";
                if (asked.has_counts)
                    out << one.count << " x  ";
                out << course(one, !asked.has_labels() && result.ends.empty());
                if (result.step_labels)
                    write_sum((*result.step_labels)[line]);
                if (result.length)
                    out << " (length " << length(one) << ')';
                out << '\n';
                ++line;
            });
        return line;
    }
};

} // namespace

void write_summary(
    std::ostream& out, const instance& problem, const answer& result)
{
    summary_writer { { problem, result }, out }.write_summary();
}

void write_verified(
    std::ostream& out, const instance& problem, const answer& result)
{
    summary_writer { { problem, result }, out }.write_verified();
}

} // namespace mader
