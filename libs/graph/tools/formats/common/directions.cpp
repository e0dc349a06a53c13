// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/common/draft.hpp"

#include <boost/range/numeric.hpp>

#include <tuple>

namespace mader
{
namespace
{

// Equal for two opposite edges exactly when they agree.
auto numbers_of(const draft& graph, edge_id e)
{
    const label up = graph.labels.empty()
        ? 0
        : graph.label_from(
            (std::min)(graph.edges[e].source, graph.edges[e].target), e);
    return std::tuple(
        graph.is_symmetric ? (std::min)(up, negated(up, graph.modulus)) : up,
        graph.edge_length(e),
        graph.edge_capacities.empty() ? 0 : graph.edge_capacities[e]);
}

void require_agreement(
    const draft& graph, const pairing& found, const char* advice)
{
    for (const auto [earlier, later, agree] : found.pairs)
        if (!agree)
            graph.refuse_edge(later, " and the opposite one on line ",
                graph.edge_lines[earlier],
                graph.labels.empty()
                    ? " differ in length or capacity. "
                    : " have labels that are not each other's negative. ",
                advice);
}

// A pair becomes one edge, with the greater length and the smaller capacity.
void merge(draft& graph, const pairing& found)
{
    if (!graph.labels.empty())
        require_agreement(
            graph, found, "Pass --parallel-arcs to read them as two edges");
    for (const opposite_pair& pair : found.pairs)
    {
        graph.directions[pair.later] = direction::removed;
        const auto keep_worse = [&](auto& values, auto is_better)
        {
            if (!values.empty()
                && is_better(values[pair.earlier], values[pair.later]))
                values[pair.earlier] = values[pair.later];
        };
        std::visit([&](auto& lengths) { keep_worse(lengths, std::less()); },
            graph.lengths);
        // Without a sign, `no_limit` is the greatest.
        keep_worse(graph.edge_capacities,
            [](auto a, auto b) { return std::uint64_t(a) > std::uint64_t(b); });
    }
    if (!found.pairs.empty() && !graph.is_symmetric)
        graph.report(
            counted(found.pairs.size(), "pair") + " of opposite arcs merged");
}

// An entry and its mirror image are one edge. But a matrix or a list in which
// only some entries have one is likely to be directed. So is one in which none
// has, unless it is one triangle.
void settle_entries(draft& graph, bool follows_arcs)
{
    const pairing entries = pair_opposites(graph, direction::mirrored);
    if (graph.is_symmetric)
        require_agreement(graph, entries,
            "In this format the two are one edge, so they must agree");
    else if (graph.options.arcs != arc_reading::merged)
    {
        require_agreement(graph, entries, three_flags);
        if (follows_arcs && entries.single
            && (!entries.pairs.empty() || graph.triangles.all()))
            graph.refuse_edge(
                *entries.single, " is given from one end only. ", three_flags);
    }
    merge(graph, entries);
}

void settle_rows(draft& graph)
{
    const pairing rows = pair_opposites(graph, direction::unstated);
    if (!rows.single)
        return merge(graph, rows);
    if (!graph.labels.empty())
        require_agreement(graph, rows, three_flags);
    // A long list with one row for each link has a few opposite rows by chance,
    // just as it has repeated ones. Like those, each keeps its own numbers.
    for (const auto [earlier, later, agree] : rows.pairs)
        graph.directions[earlier] = graph.directions[later]
            = agree || 200 * rows.pairs.size() < graph.edges.size()
            ? direction::doubtful
            : direction::unequal;
}

void settle_arcs_between_blocks(draft& graph)
{
    constexpr const char* advice
        = "Paths between blocks have no direction, so pass --merge-arcs to "
          "read opposite arcs as one edge, or --parallel-arcs to read each arc "
          "as one. Only --from, --pairs and --all-pairs follow arcs";
    const pairing arcs = pair_opposites(graph, direction::arc);
    if (arcs.single)
        graph.refuse_edge(*arcs.single, " is one-way. ", advice);
    require_agreement(graph, arcs, advice);
    merge(graph, arcs);
}

void drop_removed(draft& graph)
{
    const auto drop = [&](auto& items)
    {
        std::size_t kept = 0;
        for (std::size_t e = 0; e < items.size(); ++e)
            if (graph.directions[e] != direction::removed)
                std::swap(items[kept++], items[e]);
        items.resize(kept);
    };
    drop(graph.edges);
    drop(graph.edge_lines);
    drop(graph.edge_ids);
    drop(graph.labels);
    drop(graph.edge_capacities);
    std::visit(drop, graph.lengths);
    drop(graph.directions);
}

} // namespace

// The edges are put in buckets by their lower ends, so only each vertex's own
// need sorting.
pairing pair_opposites(const draft& graph, direction way)
{
    if (boost::algorithm::none_of_equal(graph.directions, way))
        return {};
    struct entry
    {
        vertex high;
        edge_id e;
        bool rises;
    };
    // Few edges have an opposite in most files, and a small filter for each
    // lower end rules out nearly all of the rest.
    std::vector< std::bitset< 64 > > seen(graph.vertices.size());
    const auto bit
        = [](vertex u, vertex v) { return 2 * (u ^ v) % 64 + (u < v); };
    for (const auto [u, v] : graph.edges)
        seen[(std::min)(u, v)].set(bit(u, v));
    pairing result;
    const auto leave_single = [&](edge_id e)
    { result.single = (std::min)(e, result.single.value_or(e)); };
    const auto for_each_edge = [&](auto visit)
    {
        for (edge_id e = 0; e < graph.edges.size(); ++e)
            if (const auto [u, v] = graph.edges[e];
                graph.directions[e] != way || u == v)
                continue;
            else if (seen[(std::min)(u, v)][bit(v, u)])
                visit((std::min)(u, v), entry { (std::max)(u, v), e, u < v });
            else
                leave_single(e);
    };
    // ends[v] moves from the start of v's bucket to its end as that is filled.
    edge_id_list ends(seen.size() + 1);
    for_each_edge([&](vertex low, entry) { ++ends[low + 1]; });
    boost::partial_sum(ends, ends.begin());

    std::vector< entry > buckets(ends.back());
    for_each_edge([&](vertex low, entry each) { buckets[ends[low]++] = each; });

    entry* first = buckets.data();
    for (const edge_id end : ends)
    {
        entry* last = buckets.data() + end;
        std::sort(first, last,
            [&](entry a, entry b)
            {
                return a.high != b.high ? a.high < b.high
                                        : std::pair(numbers_of(graph, a.e), a.e)
                        < std::pair(numbers_of(graph, b.e), b.e);
            });
        // The entries from `first` to `top` are a stack of those still single.
        for (const bool must_agree : { true, false })
        {
            entry* top = first;
            for (const entry* next = first; next != last; ++next)
                if (top != first && top[-1].high == next->high
                    && top[-1].rises != next->rises
                    && (!must_agree
                        || numbers_of(graph, top[-1].e)
                            == numbers_of(graph, next->e)))
                {
                    const auto [earlier, later]
                        = std::minmax((--top)->e, next->e);
                    result.pairs.push_back({ earlier, later, must_agree });
                }
                else
                    *top++ = *next;
            last = top;
        }
        for (; first != last; ++first)
            leave_single(first->e);
        first = buckets.data() + end;
    }
    return result;
}

void settle_directions(draft& graph)
{
    const graph_options& options = graph.options;
    const bool is_merged = options.arcs == arc_reading::merged;
    const bool heeds_direction = !options.ignores_direction && !is_merged
        && options.arcs != arc_reading::parallel;
    const bool follows_arcs = heeds_direction
        && (options.ends == path_ends::source_and_sink || graph.flow_ends);
    if (options.arcs != arc_reading::as_in_file)
    {
        graph.restate(direction::unstated, direction::arc);
        if (!is_merged && !graph.is_symmetric)
            graph.restate(direction::mirrored, direction::arc);
    }
    settle_entries(graph, follows_arcs);
    if (is_merged)
        merge(graph, pair_opposites(graph, direction::arc));
    if (heeds_direction)
        settle_rows(graph);
    // An arc with a label only shows which way that counts.
    if (heeds_direction && !follows_arcs && !options.label_attribute)
        settle_arcs_between_blocks(graph);

    drop_removed(graph);
    for (edge_id e = 0; e < graph.edges.size(); ++e)
        if (const direction way = graph.directions[e];
            way >= direction::doubtful)
            graph.doubtful_edges[e] = way == direction::unequal;
        else if (way == direction::arc && follows_arcs)
        {
            graph.is_one_way.resize(graph.edges.size());
            graph.is_one_way[e] = true;
        }
    // A file that marks its arcs has said that the rest are two-way.
    graph.may_be_directed = follows_arcs && !graph.is_directed();
}

} // namespace mader
