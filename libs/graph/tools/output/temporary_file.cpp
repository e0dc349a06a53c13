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
    : name((folder / ".mader-XXXXXX").string())
{
    const signal_pause pause;
    descriptor = mkstemp(name.data());
    if (descriptor < 0)
        return;
    name_to_remove = name.c_str();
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
    if (descriptor < 0)
        return;
    close(descriptor);
    if (!is_moved)
        unlink(name.c_str());
    for (const int number : m_caught)
        std::signal(number, SIG_DFL);
}

} // namespace mader
