// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/command.hpp"

#include <csignal>
#include <iostream>

#include <unistd.h>

int main(int argc, char** argv)
{
    std::ios::sync_with_stdio(false);
    // Passing a limit on file size is then a failed write, which is cleaned up.
    std::signal(SIGXFSZ, SIG_IGN);
    mader::console io { std::cin, std::cout, std::cerr, std::nullopt };
    if (isatty(STDERR_FILENO) != 0)
        io.progress_interval = std::chrono::milliseconds(250);
    io.shares_terminal = io.progress_interval && isatty(STDOUT_FILENO) != 0;
    return mader::run({ argv + (argc > 0 ? 1 : 0), argv + argc }, io);
}
