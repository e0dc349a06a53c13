// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/pairs.hpp"

#include "output/writers.hpp"
#include "run/library/network.hpp"

#include <boost/scope_exit.hpp>

#include <atomic>
#include <future>
#include <sstream>
#include <thread>

namespace mader
{
namespace
{

struct reply
{
    enum kind_type
    {
        answered,
        out_of_time, // and answered as far as it got
        failed,
        interrupted
    };

    kind_type kind;
    std::string text; // the output, or the message if it failed
};

void write_row(std::ostream& out, const instance& problem, const answer& result,
    const request& wanted, std::size_t line)
{
    const bool lists_routes = wanted.solving.lists_paths;
    if (lists_routes)
        require_listable(problem, result);
    if (wanted.output != output_format::json)
        write_pair_row(
            out, problem, result, wanted.separator(), line, lists_routes);
    else if (line != 0)
        write_json(out, problem, result, line);
}

reply reply_to(const context& task, network& net, const pair_row& row,
    const std::string& file_name, const request& wanted)
{
    if (!row.fault.empty())
        return { reply::failed, row.fault };
    try
    {
        solve_options options = wanted.solving;
        options.ends = { { row.from }, { row.to } };
        const search_control control { nullptr, wanted.time_limit };
        const answer result
            = finish(task, options, net.solve(options, control));
        if (monitor::interrupted())
            return { reply::interrupted, {} };
        std::ostringstream text;
        text.exceptions(std::ios::badbit);
        write_row(text, task.problem, result, wanted, row.line);
        return { control.is_late() && !result.is_complete() ? reply::out_of_time
                                                            : reply::answered,
            text.str() };
    }
    catch (const std::bad_alloc&)
    {
        throw;
    }
    catch (const std::exception& error)
    {
        return { reply::failed,
            concat(file_name, ':', row.line, ": ", error.what()) };
    }
}

} // namespace

exit_status answer_pairs(const context& task,
    const std::vector< pair_row >& rows, const std::string& file_name,
    const request& wanted, std::ostream& out, const console& io)
{
    monitor watcher(io.err, io.progress_interval);
    const auto original = make_network(task);
    std::vector< std::promise< reply > > replies(rows.size());
    std::atomic< std::size_t > next = 0;
    const auto work = [&](std::unique_ptr< network > net)
    {
        for (std::size_t i = next++; i < rows.size(); i = next++)
            try
            {
                replies[i].set_value(
                    reply_to(task, *net, rows[i], file_name, wanted));
            }
            catch (...)
            {
                replies[i].set_exception(std::current_exception());
            }
    };
    // On any way out, the threads start no further row, and are waited for.
    std::vector< std::future< void > > threads;
    BOOST_SCOPE_EXIT_ALL(&) { next = rows.size(); };
    do
        threads.push_back(
            std::async(std::launch::async, work, original->copy()));
    while (threads.size() < std::thread::hardware_concurrency()
        && threads.size() < rows.size());

    answer header;
    header.asked = task.asked;
    header.hitting_set.asked = wanted.solving.hitting_set;
    header.critical.asked = wanted.solving.critical;
    write_row(out, task.problem, header, wanted, 0);
    constexpr std::size_t bar_width = 20;
    std::size_t failed = 0;
    std::size_t stopped = 0;
    for (std::size_t i = 0; i < rows.size() && out; ++i)
    {
        std::future< reply > coming = replies[i].get_future();
        std::string bar(i * bar_width / rows.size(), '#');
        bar.resize(bar_width, '.');
        do
            watcher.show(concat(
                '[', bar, "] ", i, " of ", counted(rows.size(), "pair")));
        while (coming.wait_for(std::chrono::milliseconds(100))
                == std::future_status::timeout
            && out.flush());
        const auto [kind, text] = coming.get();
        if (kind >= reply::failed || io.shares_terminal)
            watcher.erase_line();
        if (kind == reply::interrupted)
        {
            io.err << "mader: interrupted after " << i << " of "
                   << counted(rows.size(), "pair") << '\n';
            return exit_interrupted;
        }
        stopped += kind == reply::out_of_time ? 1 : 0;
        if (kind == reply::failed)
        {
            io.err << "mader: " << text << '\n';
            ++failed;
        }
        else if (out << text && io.shares_terminal)
            out.flush();
    }
    watcher.erase_line();
    if (stopped != 0)
        io.err << "mader: note: the time limit stopped the search for "
               << counted(stopped, "pair") << '\n';
    if (failed != 0)
        io.err << "mader: " << failed << " of " << counted(rows.size(), "row")
               << " could not be answered\n";
    return failed == 0 ? exit_solved : exit_bad_input;
}

} // namespace mader
