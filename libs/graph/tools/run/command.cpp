// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/command.hpp"

#include "formats/common/arcs.hpp"
#include "formats/graph_file.hpp"
#include "formats/side/saved_answer.hpp"
#include "formats/side/saved_problem.hpp"
#include "formats/side/vertex_files.hpp"
#include "output/destination.hpp"
#include "output/writers.hpp"
#include "run/arguments.hpp"
#include "run/solve.hpp"
#include "run/verify.hpp"
#include "text/files.hpp"
#include "text/strings.hpp"

#include <cerrno>
#include <cstring>
#include <new>
#include <ostream>

namespace mader
{
namespace
{

notice_handler notices_to(const console& io)
{
    return [&io](const std::string& text)
    { io.err << "mader: note: " << text << '\n'; };
}

instance read_instance(const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name)
    { return text_file(name, io.in, wanted.encoding, notices_to(io)); };
    if (!wanted.terminals_file)
        return read_graph(open(wanted.graph_file).contents(), wanted.graph);
    // Opened first, so that a mistyped name need not wait for a large graph.
    const text_file terminals = open(*wanted.terminals_file);
    instance problem
        = read_graph(open(wanted.graph_file).contents(), wanted.graph);
    read_terminals(
        terminals.contents(), problem, wanted.terminals, wanted.block_column);
    return problem;
}

// Only where paths may share their vertices can parallel edges add any.
void note_opposite_arcs(
    const instance& problem, const request& wanted, const console& io)
{
    if (!row_of(wanted.solving.kind).has(trait::parallel_paths)
        || wanted.graph.merge_arcs)
        return;
    if (const std::size_t pairs = count_opposites(problem.edges,
            problem.directions, { direction::arc, direction::unstated }))
        notices_to(io)("the graph has " + counted(pairs, "pair")
            + " of opposite arcs, and each is read as two edges, which can "
              "carry two paths. If a pair is one two-way link, pass "
              "--merge-arcs");
}

void hint_if_no_path_is_possible(
    const partition& terminals, const request& wanted, const console& io)
{
    const bool has_blocks = !row_of(wanted.solving.kind).has(trait::labels);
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
                  "each, or name the attribute that holds the blocks with "
                  "--block\n";
}

instance load_instance(const request& wanted, const console& io)
{
    instance problem = read_instance(wanted, io);
    hint_if_no_path_is_possible(problem.terminals, wanted, io);
    note_opposite_arcs(problem, wanted, io);
    return problem;
}

void write(const instance& problem, const answer& result, const request& wanted,
    std::ostream& out)
{
    switch (wanted.output)
    {
    case output_format::summary:
        return (wanted.saved_file ? write_verified : write_summary)(
            out, problem, result);
    case output_format::json:
        return write_json(out, problem, result);
    case output_format::dot:
        return write_dot(out, problem, result);
    }
}

void deliver(const instance& problem, const answer& result,
    const request& wanted, const console& io)
{
    if (wanted.output_file)
        replace_file(*wanted.output_file,
            [&](std::ostream& out) { write(problem, result, wanted, out); });
    else
        write(problem, result, wanted, io.out);
}

// The options of the command line, and those in the files that it names.
solve_options load_options(
    instance& problem, const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name, const std::string& encoding)
    { return text_file(name, io.in, encoding, notices_to(io)); };
    solve_options options = wanted.solving;
    if (wanted.cover_file)
        options.cover = read_wanted_terminals(
            open(*wanted.cover_file, wanted.encoding).contents(), problem);
    if (wanted.weights_file)
        options.weights = read_weights(
            open(*wanted.weights_file, wanted.encoding).contents(), problem,
            wanted.graph.decimal);
    if (wanted.capacities_file)
        options.capacities.of = read_capacities(
            open(*wanted.capacities_file, wanted.encoding).contents(), problem,
            options.capacities.usual, wanted.graph.decimal);
    else if (options.kind == problem_kind::capacitated)
        options.capacities.of.assign(
            problem.vertices.size(), options.capacities.usual);
    if (wanted.start_file)
    {
        const text_file saved = open(*wanted.start_file, {});
        answer start;
        start.paths = read_saved_paths(saved.contents(), problem);
        if (const auto fault = find_fault(problem, start))
            saved.contents().fail("cannot start from these paths: " + *fault);
        options.start = std::move(start.paths);
    }
    return options;
}

const char* what_is_unfinished(const answer& result)
{
    if (!result.is_maximum())
        return "the packing may not be maximum";
    return result.length ? "the paths may be longer than they need be"
                         : "the answer is incomplete";
}

exit_status solve_and_write(const request& wanted, const console& io)
{
    instance problem = load_instance(wanted, io);
    const solve_options options = load_options(problem, wanted, io);
    answer result;
    bool cut_short = false;
    {
        monitor watcher(io.err, io.progress_interval);
        result = solve(problem, options, watcher);
        cut_short = watcher.interrupted() && !result.is_complete();
    }
    if (cut_short)
        io.err << "mader: interrupted, so " << what_is_unfinished(result)
               << '\n';
    deliver(problem, result, wanted, io);
    return cut_short ? exit_interrupted : exit_solved;
}

void verify_and_write(request wanted, const console& io)
{
    // --encoding is about the user's own files. This one was written as UTF-8.
    const text_file saved(*wanted.saved_file, io.in, {}, notices_to(io));
    wanted.solving.kind = read_saved_problem(saved.contents(), wanted.graph);
    const instance problem = load_instance(wanted, io);
    const answer claimed = read_saved_answer(saved.contents(), problem);
    if (const std::optional< std::string > fault = find_fault(problem, claimed))
        saved.contents().fail("the result is wrong: " + *fault);
    deliver(problem, claimed, wanted, io);
}

exit_status carry_out(const request& wanted, const console& io)
{
    if (wanted.help || wanted.version)
    {
        io.out << (wanted.help ? help_text() : "mader " MADER_VERSION "\n");
        return exit_solved;
    }
    if (wanted.output_file)
        check_writable(*wanted.output_file);
    if (!wanted.saved_file)
        return solve_and_write(wanted, io);
    verify_and_write(wanted, io);
    return exit_solved;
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
