// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_TEMPORARY_FILE_HPP
#define MADER_OUTPUT_TEMPORARY_FILE_HPP

#include <boost/core/noncopyable.hpp>

#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

namespace mader
{

// A new file that is removed again unless it is moved into place, even if a
// signal ends the process. There is at most one at a time.
class temporary_file : boost::noncopyable
{
public:
    explicit temporary_file(const std::filesystem::path& folder);
    ~temporary_file();

    std::string name;
    int descriptor; // negative if the file could not be made
    bool is_moved = false;

private:
    std::vector< int >
        m_caught; // the signals that would have ended the process
};

// While it lives, signals wait.
class signal_pause : boost::noncopyable
{
public:
    signal_pause()
    {
        sigset_t all;
        sigfillset(&all);
        sigprocmask(SIG_BLOCK, &all, &m_previous);
    }
    ~signal_pause() { sigprocmask(SIG_SETMASK, &m_previous, nullptr); }

private:
    sigset_t m_previous {};
};

} // namespace mader

#endif
