// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/pairs.hpp"

#include "output/writers.hpp"
#include "run/library/network.hpp"

#include <algorithm>
#include <condition_variable>
#include <future>
#include <mutex>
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

    kind_type kind = answered;
    std::string text; // the output, or the message if it failed
};

// Hands out the rows' numbers, and hands back their replies in the same order.
class reply_queue
{
public:
    explicit reply_queue(std::size_t rows)
        : m_replies(rows)
    {
    }

    std::optional< std::size_t > next_row()
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        return m_started < m_replies.size() ? std::optional(m_started++)
                                            : std::nullopt;
    }

    void close()
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        m_started = m_replies.size();
    }

    void put(std::size_t row, reply given)
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        m_replies[row] = std::move(given);
        ++m_done;
        m_changed.notify_one();
    }

    // Gives up after a moment, so that the caller can show progress.
    std::optional< reply > take(std::size_t row, std::size_t& done)
    {
        std::unique_lock< std::mutex > lock(m_mutex);
        m_changed.wait_for(lock, std::chrono::milliseconds(100),
            [&] { return m_replies[row].has_value(); });
        done = m_done;
        return std::exchange(m_replies[row], std::nullopt);
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::vector< std::optional< reply > > m_replies;
    std::size_t m_started = 0;
    std::size_t m_done = 0;
};

// The threads that answer the rows. Each has its own copy of the network.
class worker_pool
{
public:
    worker_pool(const context& task, const std::vector< pair_row >& rows,
        const std::string& file_name, const request& wanted)
        : m_task(task)
        , m_rows(rows)
        , m_file_name(file_name)
        , m_wanted(wanted)
        , m_queue(rows.size())
    {
    }

    worker_pool(const worker_pool&) = delete;
    worker_pool& operator=(const worker_pool&) = delete;

    // The futures then wait for the rows that are under way.
    ~worker_pool() { m_queue.close(); }

    void start()
    {
        const std::unique_ptr< network > original = make_network(m_task);
        const std::size_t threads = std::min< std::size_t >(
            m_rows.size(), (std::max)(1U, std::thread::hardware_concurrency()));
        while (m_threads.size() < threads)
            m_threads.push_back(std::async(std::launch::async,
                [this, net = original->copy()]
                {
                    while (const auto i = m_queue.next_row())
                        m_queue.put(*i, reply_to(m_rows[*i], *net));
                }));
    }

    // Rethrows what has ended a thread, whose row would never come.
    std::optional< reply > take(std::size_t row, std::size_t& done)
    {
        std::optional< reply > found = m_queue.take(row, done);
        for (std::future< void >& each : m_threads)
            if (!found && each.valid()
                && each.wait_for(std::chrono::seconds(0))
                    == std::future_status::ready)
                each.get();
        return found;
    }

private:
    reply reply_to(const pair_row& row, network& net) const
    {
        if (monitor::interrupted())
            return { reply::interrupted, {} };
        if (!row.fault.empty())
            return { reply::failed, row.fault };
        try
        {
            return solve_row(row, net);
        }
        catch (const std::bad_alloc&)
        {
            throw;
        }
        catch (const std::exception& error)
        {
            return { reply::failed,
                m_file_name + ':' + std::to_string(row.line) + ": "
                    + error.what() };
        }
    }

    reply solve_row(const pair_row& row, network& net) const
    {
        solve_options options = m_wanted.solving;
        options.ends = { { row.from }, { row.to } };
        deadline limit(m_wanted.time_limit);
        const answer result = solve(m_task, net, options, { nullptr, &limit });
        if (monitor::interrupted())
            return { reply::interrupted, {} };
        std::ostringstream text;
        if (m_wanted.output == output_format::json)
        {
            require_listable(m_task.problem, result);
            write_json_line(text, m_task.problem, result, row.line);
        }
        else
            write_table_row(text, m_task.problem, result, row.line);
        return { limit.was_met() && !result.is_complete() ? reply::out_of_time
                                                          : reply::answered,
            text.str() };
    }

    const context& m_task;
    const std::vector< pair_row >& m_rows;
    const std::string& m_file_name;
    const request& m_wanted;
    reply_queue m_queue;
    std::vector< std::future< void > > m_threads;
};

} // namespace

exit_status answer_pairs(const context& task,
    const std::vector< pair_row >& rows, const std::string& file_name,
    const request& wanted, std::ostream& out, const console& io)
{
    monitor watcher(io.err, io.progress_interval);
    worker_pool workers(task, rows, file_name, wanted);
    workers.start();
    if (wanted.output != output_format::json)
        write_table_header(out, *task.asked, wanted.solving.hitting_set);
    std::size_t failed = 0;
    std::size_t stopped = 0;
    for (std::size_t i = 0; i < rows.size() && out; ++i)
    {
        std::optional< reply > next;
        for (std::size_t done = 0; !next; watcher.count_rows(done, rows.size()))
            if (next = workers.take(i, done); !next)
                out.flush();
        if (next->kind >= reply::failed || io.shares_terminal)
            watcher.erase_line();
        switch (next->kind)
        {
        case reply::interrupted:
            io.err << "mader: interrupted after " << i << " of "
                   << counted(rows.size(), "pair") << '\n';
            return exit_interrupted;
        case reply::failed:
            io.err << "mader: " << next->text << '\n';
            ++failed;
            break;
        case reply::out_of_time:
            ++stopped;
            [[fallthrough]];
        case reply::answered:
            out << next->text;
            if (io.shares_terminal)
                out.flush();
        }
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
