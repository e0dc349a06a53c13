// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command.hpp"

#include "arguments.hpp"
#include "files.hpp"
#include "readers/formats.hpp"
#include "readers/preferences.hpp"
#include "readers/saved_answer.hpp"
#include "readers/text.hpp"
#include "solve.hpp"
#include "verify.hpp"
#include "writers/writers.hpp"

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

instance load_instance(const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name)
    { return text_file(name, io.in, wanted.text_encoding, notices_to(io)); };
    if (!wanted.terminals_file)
        return read_graph(open(wanted.graph_file).contents(), wanted.graph);
    // Opened first, so that a mistyped name need not wait for a large graph.
    const text_file terminals = open(*wanted.terminals_file);
    instance problem
        = read_graph(open(wanted.graph_file).contents(), wanted.graph);
    problem.terminals = read_terminals(
        terminals.contents(), problem.vertices, wanted.terminals);
    return problem;
}

void hint_if_no_path_is_possible(
    const partition& terminals, const request& wanted, const console& io)
{
    if (terminals.block_names.size() > 1)
        return;
    io.err << "mader: hint: ";
    if (terminals.terminal_count != 0)
        io.err << "there is only one block, " << quote(terminals.name_of(0))
               << ", and a path must join two different blocks. In a "
                  "terminals file, a vertex alone on its line is a block by "
                  "itself\n";
    else if (wanted.terminals_file)
        io.err << "the terminals file lists no terminals, so there are no "
                  "paths. Give it a line \"vertex block\" for each\n";
    else
        io.err
            << "the graph file has no terminals, so there are no paths. "
               "Pass --terminals FILE, with a line \"vertex block\" for "
               "each, or in GraphML or DOT give them a \"block\" attribute\n";
}

void write(const instance& problem, const answer& result, output_format format,
    std::ostream& out)
{
    switch (format)
    {
    case output_format::summary:
        return write_summary(out, problem, result);
    case output_format::json:
        return write_json(out, problem, result);
    case output_format::dot:
        return write_dot(out, problem, result);
    }
}

// The options of the command line, and those in the files that it names.
solve_options load_options(
    const instance& problem, const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name, encoding text_encoding)
    { return text_file(name, io.in, text_encoding, notices_to(io)); };
    solve_options options = wanted.solving;
    if (wanted.cover_file)
        options.cover = read_wanted_terminals(
            open(*wanted.cover_file, wanted.text_encoding).contents(), problem);
    if (wanted.weights_file)
        options.weights = read_weights(
            open(*wanted.weights_file, wanted.text_encoding).contents(),
            problem);
    if (wanted.start_file)
    {
        const text_file saved = open(*wanted.start_file, encoding::automatic);
        answer start;
        start.paths = read_saved_paths(saved.contents(), problem);
        if (const auto fault = find_fault(problem, start))
            saved.contents().fail("cannot start from these paths: " + *fault);
        options.start = std::move(start.paths);
    }
    return options;
}

exit_status solve_and_write(
    const instance& problem, const request& wanted, const console& io)
{
    const solve_options options = load_options(problem, wanted, io);
    answer result;
    bool cut_short = false;
    {
        monitor watcher(io.err, io.progress_interval);
        result = solve(problem, options, watcher);
        cut_short = watcher.interrupted() && !result.is_complete();
    }
    if (cut_short)
        io.err << "mader: interrupted, so the "
               << (result.is_maximum() ? "answer is incomplete\n"
                                       : "packing may not be maximum\n");
    write(problem, result, wanted.output, io.out);
    return cut_short ? exit_interrupted : exit_solved;
}

void verify_and_write(
    const instance& problem, const request& wanted, const console& io)
{
    // --encoding is about the user's own files. This one was written as UTF-8.
    const text_file saved(
        *wanted.saved_file, io.in, encoding::automatic, notices_to(io));
    const answer claimed = read_saved_answer(saved.contents(), problem);
    if (const std::optional< std::string > fault = find_fault(problem, claimed))
        saved.contents().fail("the result is wrong: " + *fault);
    if (wanted.output == output_format::summary)
        write_verified(io.out, claimed);
    else
        write(problem, claimed, wanted.output, io.out);
}

exit_status carry_out(const request& wanted, const console& io)
{
    if (wanted.help || wanted.version)
    {
        io.out << (wanted.help ? help_text() : "mader " MADER_VERSION "\n");
        return exit_solved;
    }
    const instance problem = load_instance(wanted, io);
    hint_if_no_path_is_possible(problem.terminals, wanted, io);
    if (!wanted.saved_file)
        return solve_and_write(problem, wanted, io);
    verify_and_write(problem, wanted, io);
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
