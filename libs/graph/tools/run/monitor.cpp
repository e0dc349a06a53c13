// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/monitor.hpp"

#include <atomic>
#include <csignal>
#include <ostream>

namespace mader
{
namespace
{

// A signal handler has no other way to reach the program.
std::atomic< bool > interrupt_seen = false;
static_assert(std::atomic< bool >::is_always_lock_free);

// It stays in place for a second signal, because timeout(1) and some shells
// deliver one interrupt twice.
extern "C" void record_interrupt(int signal_number)
{
    interrupt_seen = true;
    std::signal(signal_number, record_interrupt);
}

} // namespace

monitor::monitor(std::ostream& out, std::optional< duration > interval)
    : m_out(out)
    , m_interval(interval)
{
    // A job that a script starts with & is meant to outlive Ctrl-C.
    m_previous_handler = std::signal(SIGINT, SIG_IGN);
    if (m_previous_handler != SIG_IGN)
        std::signal(SIGINT, record_interrupt);
}

monitor::~monitor()
{
    if (m_previous_handler != SIG_ERR)
        std::signal(SIGINT, m_previous_handler);
    interrupt_seen = false;
    erase_line();
}

void monitor::erase_line()
{
    // Two more columns cover the "^C" that a terminal echoes.
    if (m_line_width != 0)
        m_out << '\r' << std::string(m_line_width + 2, ' ') << '\r'
              << std::flush;
    m_line_width = 0;
}

bool monitor::interrupted() { return interrupt_seen; }

void monitor::refresh()
{
    if (!m_interval || m_state.empty())
        return;
    const auto now = clock::now();
    if (now - m_refreshed < *m_interval)
        return;
    m_refreshed = now;
    std::string line = m_state + ", "
        + std::to_string((now - m_start) / std::chrono::seconds(1))
        + " s (Ctrl-C stops and prints them)";
    // Spaces cover the end of a longer line.
    line.resize((std::max)(line.size(), m_line_width), ' ');
    m_line_width = line.size();
    m_out << '\r' + line << std::flush;
}

} // namespace mader
