// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_OUTPUT_TEMPORARY_FILE_HPP
#define MADER_OUTPUT_TEMPORARY_FILE_HPP

#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

namespace mader
{

// A new file that is removed again unless it is moved into place, even if a
// signal ends the process. There is at most one at a time.
class temporary_file
{
public:
    explicit temporary_file(const std::filesystem::path& folder);
    temporary_file(const temporary_file&) = delete;
    temporary_file& operator=(const temporary_file&) = delete;
    ~temporary_file();

    bool is_open() const { return m_descriptor >= 0; }
    int descriptor() const { return m_descriptor; }
    const std::string& name() const { return m_name; }

    bool move_to(const std::filesystem::path& target);

private:
    std::string m_name;
    int m_descriptor = -1;
    bool m_is_moved = false;
    std::vector< int >
        m_caught; // the signals that would have ended the process
};

// While it lives, signals wait.
class signal_pause
{
public:
    signal_pause();
    signal_pause(const signal_pause&) = delete;
    signal_pause& operator=(const signal_pause&) = delete;
    ~signal_pause();

private:
    sigset_t m_previous {};
};

} // namespace mader

#endif
