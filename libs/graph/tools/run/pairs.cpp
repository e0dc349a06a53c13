// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/pairs.hpp"

#include "output/writers.hpp"
#include "run/library/network.hpp"

#include <algorithm>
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

// With a file, or --routes, a row has room for its routes.
void write_row(std::ostream& out, const instance& problem, const answer& result,
    const request& wanted, std::size_t line)
{
    const bool lists_routes
        = wanted.output != output_format::summary || wanted.asked.routes != 0;
    if (lists_routes)
        require_listable(problem, result);
    if (!wanted.is_json())
        table_writer(out, wanted.output == output_format::csv)
            .write_pair(problem, result, line, lists_routes);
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
        deadline limit(wanted.time_limit);
        const answer result = solve(task, net, options, { nullptr, &limit });
        if (monitor::interrupted())
            return { reply::interrupted, {} };
        std::ostringstream text;
        text.exceptions(std::ios::badbit);
        write_row(text, task.problem, result, wanted, row.line);
        return { limit.was_met() && !result.is_complete() ? reply::out_of_time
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
            file_name + ':' + std::to_string(row.line) + ": " + error.what() };
    }
}

// Threads that take the jobs in order, each with its own copy of the network.
class worker_pool
{
public:
    worker_pool(std::size_t count,
        std::function< reply(std::size_t, network&) > answer_row)
        : m_answer_row(std::move(answer_row))
        , m_promises(count)
    {
        for (std::promise< reply >& each : m_promises)
            replies.push_back(each.get_future());
    }

    // The threads' futures then wait for the rows that are under way.
    ~worker_pool() { m_next = m_promises.size(); }

    void add_thread(std::unique_ptr< network > own)
    {
        m_threads.push_back(std::async(std::launch::async,
            [this, net = std::move(own)]
            {
                for (std::size_t i = m_next++; i < m_promises.size();
                     i = m_next++)
                    try
                    {
                        m_promises[i].set_value(m_answer_row(i, *net));
                    }
                    catch (...)
                    {
                        m_promises[i].set_exception(std::current_exception());
                    }
            }));
    }

    std::vector< std::future< reply > > replies;

private:
    std::function< reply(std::size_t, network&) > m_answer_row;
    std::vector< std::promise< reply > > m_promises;
    std::atomic< std::size_t > m_next = 0;
    std::vector< std::future< void > > m_threads;
};

} // namespace

exit_status answer_pairs(const context& task,
    const std::vector< pair_row >& rows, const std::string& file_name,
    const request& wanted, std::ostream& out, const console& io)
{
    monitor watcher(io.err, io.progress_interval);
    const std::unique_ptr< network > original = make_network(task);
    worker_pool workers(rows.size(),
        [&](std::size_t i, network& net)
        { return reply_to(task, net, rows[i], file_name, wanted); });
    const std::size_t cores
        = (std::max)(1U, std::thread::hardware_concurrency());
    for (std::size_t i = 0; i < cores && i < rows.size(); ++i)
        workers.add_thread(original->copy());

    answer header;
    header.asked = task.asked;
    header.hitting_set.asked = wanted.solving.hitting_set;
    header.critical.asked = wanted.solving.critical;
    write_row(out, task.problem, header, wanted, 0);
    std::size_t failed = 0;
    std::size_t stopped = 0;
    for (std::size_t i = 0; i < rows.size() && out; ++i)
    {
        for (; workers.replies[i].wait_for(std::chrono::milliseconds(100))
             == std::future_status::timeout;
             watcher.count_rows(i, rows.size()))
            out.flush();
        watcher.count_rows(i + 1, rows.size());
        const auto [kind, text] = workers.replies[i].get();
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
