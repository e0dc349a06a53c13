// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/monitor.hpp"

#include "output/writers.hpp"
#include "text/strings.hpp"

#include <csignal>
#include <ostream>

namespace mader
{
namespace
{

// A signal handler has no other way to reach the program.
volatile std::sig_atomic_t interrupt_seen = 0;

// It stays in place for a second signal, because timeout(1) and some shells
// deliver one interrupt twice.
extern "C" void record_interrupt(int signal_number)
{
    interrupt_seen = 1;
    std::signal(signal_number, record_interrupt);
}

} // namespace

monitor::monitor(std::ostream& out, std::optional< duration > interval)
    : m_out(out)
    , m_interval(interval)
    , m_start(std::chrono::steady_clock::now())
    , m_refreshed(m_start)
{
    interrupt_seen = 0;
    // A job that a script starts with & is meant to outlive Ctrl-C.
    m_previous_handler = std::signal(SIGINT, SIG_IGN);
    if (m_previous_handler != SIG_IGN)
        std::signal(SIGINT, record_interrupt);
}

monitor::~monitor()
{
    if (m_previous_handler != SIG_ERR)
        std::signal(SIGINT, m_previous_handler);
    // Two more columns cover the "^C" that a terminal echoes.
    if (m_line_width != 0)
        m_out << '\r' << std::string(m_line_width + 2, ' ') << '\r'
              << std::flush;
}

void monitor::start_phase(std::size_t number, std::size_t paths)
{
    m_state = "phase " + std::to_string(number) + ", " + counted(paths, "path");
    refresh();
}

void monitor::shorten(std::size_t paths, double length)
{
    m_state = "shortening " + counted(paths, "path") + ", length "
        + rounded_text(length);
    refresh();
}

bool monitor::should_stop()
{
    constexpr std::size_t polls_per_refresh = 64;
    if (++m_polls % polls_per_refresh == 0)
        refresh();
    return interrupted();
}

bool monitor::interrupted() const { return interrupt_seen != 0; }

void monitor::refresh()
{
    if (!m_interval || m_state.empty())
        return;
    const auto now = std::chrono::steady_clock::now();
    if (now - m_refreshed < *m_interval)
        return;
    m_refreshed = now;
    const auto elapsed
        = std::chrono::duration_cast< std::chrono::seconds >(now - m_start);
    std::string line = m_state + " so far, " + std::to_string(elapsed.count())
        + " s (Ctrl-C stops and prints them)";
    // Spaces cover the end of a longer line.
    line.resize((std::max)(line.size(), m_line_width), ' ');
    m_line_width = line.size();
    m_out << '\r' + line << std::flush;
}

} // namespace mader
