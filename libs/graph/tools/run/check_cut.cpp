// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/separation.hpp"
#include "run/verify.hpp"

#include <boost/range/algorithm_ext/push_back.hpp>

namespace mader
{
namespace
{

wide_count weigh(
    const context& task, const vertex_list& vertices, const std::string& title)
{
    wide_count total = 0;
    for (const vertex v : distinct(task, vertices, title))
    {
        const std::int64_t weight = task.asked->cut_weights->of[v];
        if (task.is_terminal(v) || weight == no_limit)
            throw false_claim(
                title, " has vertex ", task.name(v), ", which may not be cut");
        total += widened(weight);
    }
    return total;
}

// It is a solution if each path has a one or two halves, and optimal if its
// value is that of the packing.
void check_linear_program(const context& task, const answer& claimed)
{
    const multiway_cut& cut = *claimed.cut;
    const wide_count twice_value
        = 2 * weigh(task, cut.ones, "ones") + weigh(task, cut.halves, "halves");
    vertex_list both = cut.ones;
    boost::push_back(both, cut.halves);
    const separation apart(task, both, task.blocks());
    if (apart.joined
        || any_of(
            cut.halves, [&](vertex v) { return apart.touches_two_blocks(v); }))
        throw false_claim("a path between two blocks has neither one of the "
                          "ones nor two of the halves");
    if (twice_value != claimed.size())
        throw false_claim(
            "the ones and halves do not weigh as much as the lower bound");
}

} // namespace

void check_multiway_cut(const context& task, const answer& claimed)
{
    const multiway_cut& cut = *claimed.cut;
    const wide_count weight = weigh(task, cut.vertices, "the multiway cut");
    const separation apart(task, cut.vertices, task.blocks());
    if (apart.joined)
        throw false_claim("the multiway cut does not separate vertex ",
            task.name(apart.joined->source), " from vertex ",
            task.name(apart.joined->target));
    if (weight != cut.weight)
        throw false_claim("the multiway cut does not weigh ", cut.weight);
    for (const vertex v : cut.vertices)
        if (!apart.touches_two_blocks(v))
            throw false_claim(
                "the multiway cut does not need vertex ", task.name(v));
    const wide_count blocks = task.problem.terminals.block_names.size();
    if (weight * blocks + claimed.size() > claimed.size() * blocks
        && weight != 0)
        throw false_claim(
            "the multiway cut is not within 2 - 2/k of its lower bound");
    check_linear_program(task, claimed);
}

} // namespace mader
