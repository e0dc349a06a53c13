// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/temporary_file.hpp"

#include <atomic>
#include <cstdio>
#include <cstdlib>

#include <unistd.h>

namespace mader
{
namespace
{

// A signal handler has no other way to learn the name.
std::atomic< const char* > name_to_remove;

extern "C" void remove_and_end(int signal_number)
{
    unlink(name_to_remove);
    std::signal(signal_number, SIG_DFL);
    std::raise(signal_number);
}

} // namespace

temporary_file::temporary_file(const std::filesystem::path& folder)
    : m_name((folder / ".mader-XXXXXX").string())
{
    const signal_pause pause;
    m_descriptor = mkstemp(m_name.data());
    if (!is_open())
        return;
    name_to_remove = m_name.c_str();
    for (const int number : { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM,
             SIGPIPE, SIGUSR1, SIGUSR2, SIGXCPU })
    {
        struct sigaction old = {};
        sigaction(number, nullptr, &old);
        if (old.sa_handler != SIG_DFL)
            continue;
        m_caught.push_back(number);
        std::signal(number, remove_and_end);
    }
}

temporary_file::~temporary_file()
{
    if (!is_open())
        return;
    close(m_descriptor);
    if (!m_is_moved)
        unlink(m_name.c_str());
    for (const int number : m_caught)
        std::signal(number, SIG_DFL);
}

bool temporary_file::move_to(const std::filesystem::path& target)
{
    m_is_moved = std::rename(m_name.c_str(), target.c_str()) == 0;
    return m_is_moved;
}

signal_pause::signal_pause()
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &m_previous);
}

signal_pause::~signal_pause()
{
    sigprocmask(SIG_SETMASK, &m_previous, nullptr);
}

} // namespace mader
