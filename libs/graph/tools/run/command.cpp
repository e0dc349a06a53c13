// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/command.hpp"

#include "formats/side/saved_answer.hpp"
#include "output/destination.hpp"
#include "output/writers.hpp"
#include "run/arguments.hpp"
#include "run/load.hpp"
#include "run/load_question.hpp"
#include "run/pairs.hpp"
#include "run/solve.hpp"
#include "run/verify.hpp"
#include "text/strings.hpp"

#include <cerrno>
#include <cstring>
#include <new>
#include <ostream>
#include <set>
#include <sstream>

namespace mader
{
namespace
{

// A second edge beside another counts only where an edge has a limit, or may
// fail. `is_pair` says whether two vertices are the ends of some question.
void refuse_doubts(const context& task, bool asks_critical,
    const std::function< bool(vertex, vertex) >& is_pair)
{
    refuse_doubtful_edges(task.problem,
        [&](edge_id e)
        {
            const auto [u, v] = task.problem.edges[e];
            return !task.is_closed[e]
                && (asks_critical || task.asked->edge_capacity_attribute
                    || task.asked->usual_edge_capacity(is_pair(u, v))
                        != no_limit);
        });
}

void refuse_doubts(const context& task, bool asks_critical)
{
    refuse_doubts(task, asks_critical,
        [&](vertex u, vertex v)
        {
            return task.is_terminal(u) && task.is_terminal(v)
                && task.blocks()[u] != task.blocks()[v];
        });
}

void hint_if_no_path_is_possible(
    const context& task, const request& wanted, const console& io)
{
    const partition& terminals = task.problem.terminals;
    const bool has_blocks = !task.asked->has_labels();
    if ((has_blocks ? terminals.block_names.size() : terminals.terminal_count)
        > 1)
        return;
    io.err << "mader: hint: ";
    if (terminals.terminal_count != 0 && !has_blocks)
        io.err << "there is only one terminal, and a path must join two\n";
    else if (terminals.terminal_count != 0)
        io.err << "there is only one block, " << quote(terminals.name_of(0))
               << ", and a path must join two different blocks. In a "
                  "terminals file, a vertex alone on its line is a block by "
                  "itself\n";
    else if (wanted.terminals_file)
        io.err << "the terminals file lists no terminals, so there are no "
                  "paths. Give it a line \"vertex block\" for each\n";
    else
        io.err << "the graph file has no terminals, so there are no paths. "
                  "Pass --terminals FILE, with a line \"vertex block\" for "
                  "each, or --from and --to, or name the attribute that holds "
                  "the blocks with --block\n";
}

void hint_at_single_path(
    const context& task, const request& wanted, const console& io)
{
    const partition& terminals = task.problem.terminals;
    const bool has_one_pair = wanted.pairs_file
        || (terminals.terminal_count == 2 && terminals.block_names.size() == 2);
    if (has_one_pair && task.asked->is_vertex_disjoint()
        && !task.asked->has_labels() && wanted.solving.library.max_paths > 1)
        io.err << "mader: hint: paths share no vertex, not even an end, so two "
                  "terminals have at most one. For paths that share only their "
                  "ends, pass --disjoint open\n";
}

void deliver(const request& wanted, const console& io,
    const std::function< void(std::ostream&) >& write)
{
    if (wanted.output_file)
        replace_file(*wanted.output_file, write);
    else
        write(io.out);
}

void deliver(const request& wanted, const console& io, const instance& problem,
    const answer& result)
{
    require_listable(problem, result);
    deliver(wanted, io,
        [&](std::ostream& out)
        {
            switch (wanted.output)
            {
            case output_format::summary:
                return (wanted.saved_file ? write_verified : write_summary)(
                    out, problem, result);
            case output_format::json:
                return write_json(out, problem, result);
            case output_format::json_lines:
                return write_json(out, problem, result, 1);
            case output_format::dot:
                return write_dot(out, problem, result);
            default:
                return table_writer(out, wanted.output == output_format::csv)
                    .write_paths(problem, result);
            }
        });
}

const char* what_is_unfinished(const answer& result)
{
    if (!result.is_maximum() && !result.is_as_many_as_asked)
        return result.asked->cut_weights ? "there is no cut yet"
                                         : "the packing may not be maximum";
    return result.length && !result.length->is_shortest
        ? "the paths may be longer than they need be"
        : "the answer is incomplete";
}

exit_status solve_and_write(const request& wanted, const console& io)
{
    instance problem = load_instance(wanted, io);
    solve_options options = wanted.solving;
    const context task(problem, load_question(problem, wanted, options, io));
    hint_if_no_path_is_possible(task, wanted, io);
    refuse_doubts(task, options.critical);
    deadline limit(wanted.time_limit);
    answer result;
    {
        monitor watcher(io.err, io.progress_interval);
        result = solve(task, options, { &watcher, &limit });
    }
    const bool cut_short = monitor::interrupted() && !result.is_complete();
    if (cut_short)
        io.err << "mader: interrupted, so " << what_is_unfinished(result)
               << '\n';
    else if (limit.was_met() && !result.is_complete())
        print_note(io,
            std::string("the time limit was reached, so ")
                + what_is_unfinished(result));
    else if (result.size() == 1)
        hint_at_single_path(task, wanted, io);
    deliver(wanted, io, problem, result);
    return cut_short ? exit_interrupted : exit_solved;
}

exit_status solve_pairs_and_write(const request& wanted, const console& io)
{
    // Opened first, so that a mistyped name need not wait for a large graph.
    const text_file file
        = open_file(*wanted.pairs_file, wanted.graph.encoding, io);
    instance problem = load_instance(wanted, io);
    use_as_terminals({}, problem);
    const std::vector< pair_row > rows
        = read_pairs(file.contents(), problem.vertices);
    solve_options options;
    const context task(problem, load_question(problem, wanted, options, io));
    std::set< std::pair< vertex, vertex > > asked;
    for (const pair_row& row : rows)
        asked.insert(std::minmax(row.from, row.to));
    refuse_doubts(task, wanted.solving.critical,
        [&](vertex u, vertex v)
        { return asked.count(std::minmax(u, v)) != 0; });
    hint_at_single_path(task, wanted, io);
    // A file is written whole or not at all, so its text is held back.
    std::ostringstream held;
    const exit_status status = answer_pairs(task, rows, file.contents().name(),
        wanted, wanted.output_file ? held : io.out, io);
    if (!held)
        throw std::bad_alloc();
    deliver(wanted, io, [&](std::ostream& out) { out << held.str(); });
    return status;
}

exit_status count_all_pairs_and_write(const request& wanted, const console& io)
{
    instance problem = load_instance(wanted, io);
    std::vector< vertex > sites;
    for (vertex v = 0; v < problem.vertices.size(); ++v)
        if (problem.terminals.terminal_count == 0
            || problem.terminals.block_of[v] != no_block)
            sites.push_back(v);
    use_as_terminals({}, problem);
    solve_options options;
    const context task(problem, load_question(problem, wanted, options, io));
    const auto is_site = [&](vertex v)
    { return std::binary_search(sites.begin(), sites.end(), v); };
    refuse_doubts(task, false,
        [&](vertex u, vertex v) { return is_site(u) && is_site(v); });
    const std::vector< pair_count > counts
        = count_all_pairs(task, sites, wanted.solving.library.memory_limit);
    deliver(wanted, io,
        [&](std::ostream& out)
        {
            if (wanted.is_json())
                write_json(out, problem, counts);
            else
                table_writer(out, wanted.output == output_format::csv)
                    .write_counts(problem, counts);
        });
    return exit_solved;
}

exit_status verify_and_write(request wanted, const console& io)
{
    // --encoding is about the user's own files. This one was written as UTF-8.
    const text_file saved = open_file(*wanted.saved_file, {}, io);
    read_saved_problem(saved.contents(), wanted.graph);
    instance problem = load_instance(wanted, io);
    answer claimed = read_saved_answer(saved.contents(), problem);
    if (wanted.terminals_file && !claimed.ends.empty())
        saved.contents().fail("the result has its own terminals, under "
                              "\"from\" and \"to\". Leave out --terminals");
    context task(problem, claimed.asked);
    task.memory_limit = wanted.solving.library.memory_limit;
    hint_if_no_path_is_possible(task, wanted, io);
    refuse_doubts(task, claimed.critical.asked);
    if (const auto fault = find_fault(task, claimed))
        saved.contents().fail("the result is wrong: " + *fault);
    claimed.has_parallel = [&](edge_id e) { return task.has_parallel(e); };
    deliver(wanted, io, problem, claimed);
    return exit_solved;
}

exit_status carry_out(const request& wanted, const console& io)
{
    io.out << wanted.reply;
    if (!wanted.reply.empty())
        return exit_solved;
    if (wanted.output_file)
        check_writable(*wanted.output_file);
    return wanted.saved_file ? verify_and_write(wanted, io)
        : wanted.pairs_file  ? solve_pairs_and_write(wanted, io)
        : wanted.all_pairs   ? count_all_pairs_and_write(wanted, io)
                             : solve_and_write(wanted, io);
}

} // namespace

exit_status run(const std::vector< std::string >& arguments, const console& io)
{
    try
    {
        const exit_status status = carry_out(parse_arguments(arguments), io);
        if (io.out.flush())
            return status;
        const char* const cause
            = errno != 0 ? std::strerror(errno) : "the stream failed";
        io.err << "mader: cannot write the output: " << cause << '\n';
    }
    catch (const usage_error& error)
    {
        io.err << "mader: " << error.what() << "\nTry 'mader --help'.\n";
        return exit_bad_usage;
    }
    catch (const boost::mader_memory_limit_exceeded& error)
    {
        constexpr std::uintmax_t mebibyte = 1U << 20U;
        io.err << "mader: the parity engine needs " << error.need()
               << " bytes, and the memory limit is " << error.limit()
               << ". Use the default engine (--engine blossom), or pass "
                  "--memory-limit "
               << error.need() / mebibyte + 1 << "M\n";
    }
    catch (const std::bad_alloc&)
    {
        io.err << "mader: there is not enough memory for this input\n";
    }
    catch (const std::exception& error)
    {
        io.err << "mader: " << error.what() << '\n';
    }
    return exit_bad_input;
}

} // namespace mader
