// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_SOLVE_HPP
#define MADER_RUN_SOLVE_HPP

#include "run/context.hpp"
#include "run/monitor.hpp"

#include <boost/graph/mader/options.hpp>

#include <optional>
#include <vector>

namespace mader
{

struct solve_options
{
    boost::mader_options library;
    end_lists ends;
    bool must_be_shortest = false;
    bool lists_paths = true; // or else only their number is read
    bool is_drawn = false; // so each step needs its edge
    bool hitting_set = false;
    bool critical = false;
    bool structure = false;

    // At most one of these is given. The start is a packing.
    std::optional< std::vector< counted_path > > start;
    std::optional< vertex_list > cover;
    std::optional< std::vector< double > > weights;

    bool has_extras() const { return hitting_set || critical || structure; }
};

answer solve(const context& task, const solve_options& options,
    search_control control = {});

// The last step of solve(), for one who keeps a network and asks that. It makes
// the library's answer say what the stored format promises.
answer finish(const context& task, const solve_options& options, answer result);

// A file with doubtful edges is solved as if each row were a two-way link of
// its own, which allows the most. The answer stands if its paths fit the other
// readings too, and else this fails. One that is `about_all` edges never does.
void refuse_doubts(
    const context& task, const answer& result, bool about_all = false);

// Fails if listing each use of each path would take too much room.
void require_listable(const instance& problem, const answer& result);

} // namespace mader

#endif
