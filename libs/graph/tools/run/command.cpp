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

#include <new>
#include <ostream>
#include <sstream>

namespace mader
{
namespace
{

// One run, from reading the graph to writing the result.
struct invocation
{
    request wanted;
    const console& io;
    instance problem = {};

    exit_status carry_out()
    {
        if (wanted.output_file)
            check_writable(*wanted.output_file);
        return wanted.saved_file ? verify()
            : wanted.pairs_file  ? solve_pairs()
            : wanted.all_pairs   ? count_pairs()
                                 : solve_one();
    }

private:
    context load_task()
    {
        return { problem, load_question(problem, wanted, io) };
    }

    exit_status solve_one()
    {
        problem = load_instance(wanted, io);
        const context task = load_task();
        hint_if_no_path_is_possible(task);
        std::optional< monitor > watcher(
            std::in_place, io.err, io.progress_interval);
        const search_control control { &*watcher, wanted.time_limit };
        const answer result = solve(task, wanted.solving, control);
        const bool is_interrupted
            = monitor::interrupted() && !result.is_complete();
        watcher.reset();
        if (is_interrupted || (control.is_late() && !result.is_complete()))
            io.err << (is_interrupted
                    ? "mader: interrupted, so "
                    : "mader: note: the time limit was reached, so ")
                   << (result.is_maximum() && result.length
                                  && !result.length->is_shortest
                              ? "the paths may be longer than they need be\n"
                              : "the answer may be incomplete\n");
        else if (result.size() == 1 && problem.terminals.terminal_count == 2)
            hint_at_single_path(task);
        deliver(result);
        return is_interrupted ? exit_interrupted : exit_solved;
    }

    exit_status solve_pairs()
    {
        // Opened first, so that a mistyped name need not wait for a large
        // graph.
        const text_file file = open_file(*wanted.pairs_file, wanted.graph, io);
        problem = load_instance(wanted, io);
        use_as_terminals({}, problem);
        const auto rows = read_pairs(file, problem.vertices);
        const context task = load_task();
        hint_at_single_path(task);
        // A file is written whole or not at all, so its text is held back.
        std::ostringstream held;
        held.exceptions(std::ios::badbit);
        const exit_status status = answer_pairs(task, rows, file.name(), wanted,
            wanted.output_file ? held : io.out, io);
        write([&](std::ostream& out) { out << held.str(); });
        return status;
    }

    exit_status count_pairs()
    {
        problem = load_instance(wanted, io);
        vertex_list sites;
        for (vertex v = 0; v < problem.vertices.size(); ++v)
            if (problem.terminals.terminal_count == 0
                || problem.terminals.block_of[v] != no_block)
                sites.push_back(v);
        use_as_terminals({}, problem);
        const context task = load_task();
        refuse_doubts(task, {}, true);
        const auto counts
            = count_all_pairs(task, sites, wanted.solving.library.memory_limit);
        write(
            [&](std::ostream& out)
            {
                if (wanted.output == output_format::json)
                    write_json(out, problem, counts);
                else
                    write_table(out, problem, counts, wanted.separator());
            });
        return exit_solved;
    }

    exit_status verify()
    {
        // --encoding is about the user's own files. This one was written as
        // UTF-8.
        const text_file file = open_file(*wanted.saved_file, {}, io);

        // --pairs writes a result on each line.
        std::string_view rest = file.text();
        std::string_view second = rest;
        const bool is_many = ends_with(take_filled_line(second, ""), "}")
            && starts_with(trim(second), "{");
        if (is_many && wanted.output != output_format::summary)
            throw usage_error("the results of several pairs can be verified, "
                              "but not written again");
        std::size_t count = 0;
        std::string reading;
        do
        {
            const input saved = file.part(
                is_many ? take_filled_line(rest, "") : std::exchange(rest, {}));
            const std::string needed = read_saved_problem(saved, wanted.graph);
            if (count++ == 0)
            {
                reading = needed;
                problem = load_instance(wanted, io);
            }
            answer claimed = read_saved_answer(saved, problem);
            if (is_many && (needed != reading || claimed.ends.empty()))
                saved.fail(saved.text(),
                    "this line answers another problem than the first. Verify "
                    "it by itself");
            if (wanted.terminals_file && !claimed.ends.empty())
                saved.fail("the result has its own terminals, under \"from\" "
                           "and \"to\". Leave out --terminals");
            context task(problem, claimed.asked);
            task.memory_limit = wanted.solving.library.memory_limit;
            hint_if_no_path_is_possible(task);
            if (const auto fault = find_fault(task, claimed))
                saved.fail(saved.text(), "the result is wrong: ", *fault);
            refuse_doubts(task, claimed);
            claimed.has_parallel
                = [&](edge_id e) { return task.has_parallel(e); };
            if (!is_many)
                deliver(claimed);
        } while (!trim(rest).empty());
        if (is_many)
            write(
                [&](std::ostream& out)
                {
                    out << "Verified: the results of " << count
                        << " pairs, in all that they claim to prove\n";
                });
        return exit_solved;
    }

    void hint_if_no_path_is_possible(const context& task) const
    {
        const partition& terminals = problem.terminals;
        if (terminals.terminal_count == 0)
            io.err << (wanted.terminals_file
                    ? "mader: hint: the terminals file lists no terminals, so "
                      "there are no paths. Give it a line \"vertex block\" for "
                      "each\n"
                    : "mader: hint: the graph file has no terminals, so there "
                      "are no paths. Pass --terminals FILE, with a line "
                      "\"vertex block\" for each, or --from and --to, or name "
                      "the attribute that holds the blocks with --block\n");
        else if (!task.asked->has_labels() && terminals.block_names.size() == 1)
            io.err << "mader: hint: there is only one block, "
                   << quote(terminals.name_of(0))
                   << ", and a path must join two different blocks. In a "
                      "terminals file, a vertex alone on its line is a block "
                      "by itself\n";
        else if (terminals.terminal_count == 1)
            io.err << "mader: hint: there is only one terminal, and a path "
                      "must join two\n";
    }

    void hint_at_single_path(const context& task) const
    {
        if (task.asked->is_vertex_disjoint() && !task.asked->has_labels()
            && wanted.solving.library.max_paths > 1)
            io.err << "mader: hint: paths share no vertex, not even an end, so "
                      "two terminals have at most one. For paths that share "
                      "only their ends, pass --disjoint open\n";
    }

    void write(const std::function< void(std::ostream&) >& write_to) const
    {
        if (wanted.output_file)
            replace_file(*wanted.output_file, write_to);
        else
            write_to(io.out);
    }

    void deliver(const answer& result) const
    {
        require_listable(problem, result);
        write(
            [&](std::ostream& out)
            {
                if (wanted.output == output_format::json)
                    write_json(out, problem, result);
                else if (wanted.output == output_format::dot)
                    write_dot(out, problem, result);
                else if (wanted.output == output_format::summary)
                    (wanted.saved_file ? write_verified : write_summary)(
                        out, problem, result);
                else
                    write_table(out, problem, result, wanted.separator());
            });
    }
};

} // namespace

exit_status run(const text_list& arguments, const console& io)
{
    try
    {
        const request wanted = parse_arguments(arguments);
        io.out << wanted.reply;
        const exit_status status = wanted.reply.empty()
            ? invocation { wanted, io }.carry_out()
            : exit_solved;
        if (!io.out.flush())
            fail_to_write("the output");
        return status;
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
