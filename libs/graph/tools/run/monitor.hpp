// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_MONITOR_HPP
#define MADER_RUN_MONITOR_HPP

#include <chrono>
#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>

namespace mader
{

// While it lives, Ctrl-C asks the search to stop instead of ending the
// process, and a line of progress is kept up to date.
class monitor
{
public:
    using duration = std::chrono::steady_clock::duration;

    // The line first appears after `interval`, and never without one.
    monitor(std::ostream& out, std::optional< duration > interval);
    ~monitor();

    monitor(const monitor&) = delete;
    monitor& operator=(const monitor&) = delete;

    void start_phase(std::size_t number, std::size_t paths);

    // The paths are all found, and have this length so far.
    void shorten(std::size_t paths, double length, double bound);

    void count_rows(std::size_t done, std::size_t total);

    // Keeps the time on the line current. Cheap enough for an inner loop.
    void poll();

    // Makes room for other output, until the next refresh.
    void erase_line();

    // Any thread may ask.
    static bool interrupted();

private:
    void refresh();

    std::ostream& m_out;
    std::optional< duration > m_interval;
    std::chrono::steady_clock::time_point m_start;
    std::chrono::steady_clock::time_point m_refreshed;
    std::string m_state; // empty until the search first reports
    std::size_t m_polls = 0;
    std::size_t m_line_width = 0;
    void (*m_previous_handler)(int);
};

// The end of the time that one search may take, which starts now.
class deadline
{
public:
    explicit deadline(std::optional< double > seconds)
        : m_seconds(seconds)
    {
    }

    bool has_passed();

    // Whether has_passed() has said so.
    bool was_met() const { return m_was_met; }

private:
    std::optional< double > m_seconds;
    std::chrono::steady_clock::time_point m_start
        = std::chrono::steady_clock::now();
    bool m_was_met = false;
};

// What a search reports to, and is stopped by. Either may be null, and without
// a deadline Ctrl-C is not heeded.
struct search_control
{
    monitor* watcher = nullptr;
    deadline* limit = nullptr;

    bool should_stop() const
    {
        if (watcher)
            watcher->poll();
        return limit && (monitor::interrupted() || limit->has_passed());
    }
};

} // namespace mader

#endif
