// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_MONITOR_HPP
#define MADER_RUN_MONITOR_HPP

#include <boost/core/noncopyable.hpp>

#include <chrono>
#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <utility>

namespace mader
{

// While it lives, Ctrl-C asks the search to stop instead of ending the
// process, and a line of progress is kept up to date.
class monitor : boost::noncopyable
{
public:
    using clock = std::chrono::steady_clock;
    using duration = clock::duration;

    // The line first appears after `interval`, and never without one.
    monitor(std::ostream& out, std::optional< duration > interval);
    ~monitor();

    // The line says this from its next refresh on.
    void show(std::string state)
    {
        m_state = std::move(state);
        refresh();
    }

    // Keeps the time on the line current. Cheap enough for an inner loop.
    void refresh();

    // Makes room for other output, until the next refresh.
    void erase_line();

    // Any thread may ask. It is false while no monitor lives.
    static bool interrupted();

private:
    std::ostream& m_out;
    std::optional< duration > m_interval;
    clock::time_point m_start = clock::now();
    clock::time_point m_refreshed = m_start;
    std::string m_state; // empty until the search first reports

    std::size_t m_line_width = 0;
    void (*m_previous_handler)(int);
};

// What a search reports to, if anything, and the time that it may take from
// now.
struct search_control
{
    monitor* watcher = nullptr;
    std::optional< double > seconds = std::nullopt;
    monitor::clock::time_point start = monitor::clock::now();

    bool is_late() const
    {
        return seconds
            && monitor::clock::now() - start
            >= std::chrono::duration< double >(*seconds);
    }

    bool should_stop() const
    {
        if (watcher)
            watcher->refresh();
        return monitor::interrupted() || is_late();
    }
};

} // namespace mader

#endif
