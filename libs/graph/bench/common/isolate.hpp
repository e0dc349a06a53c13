// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_ISOLATE_HPP
#define MADER_BENCH_COMMON_ISOLATE_HPP

#include <boost/optional.hpp>

#include <csignal>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <sys/time.h>
#include <sys/wait.h>
#include <type_traits>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace mader_bench
{

/// Ends this process after so many seconds. Zero cancels that.
inline void set_deadline(double seconds)
{
    itimerval timer = {};
    const auto microseconds = static_cast< long long >(seconds * 1e6);
    timer.it_value.tv_sec = static_cast< time_t >(microseconds / 1000000);
    timer.it_value.tv_usec = static_cast< suseconds_t >(microseconds % 1000000);
    setitimer(ITIMER_REAL, &timer, nullptr);
}

/// Runs `job` in a process of its own, so that no solver inherits the heap that
/// another left behind. Returns nothing if the job met its deadline.
template < class Job >
auto isolated(Job job) -> boost::optional< decltype(job()) >
{
    decltype(job()) result;
    static_assert(std::is_trivially_copyable< decltype(result) >::value,
        "the result goes through a pipe");
    constexpr auto bytes = static_cast< ssize_t >(sizeof result);
    int ends[2];
    std::fflush(nullptr);
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0)
        throw std::runtime_error("cannot start a process");
    if (child == 0)
    {
        try
        {
            result = job();
            _exit(write(ends[1], &result, sizeof result) == bytes ? 0 : 1);
        }
        catch (const std::exception& e)
        {
            std::fprintf(stderr, "%s\n", e.what());
            _exit(1);
        }
    }

    close(ends[1]);
    const bool has_result = read(ends[0], &result, sizeof result) == bytes;
    close(ends[0]);
    int status = 0;
    waitpid(child, &status, 0);
    if (has_result)
        return result;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
        return boost::none;
    throw std::runtime_error("a solver failed");
}

} // namespace mader_bench

#endif
