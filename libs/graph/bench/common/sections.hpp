// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_SECTIONS_HPP
#define MADER_BENCH_COMMON_SECTIONS_HPP

#include <stdexcept>
#include <string>
#include <utility>

namespace mader_bench
{

/// Runs the section that is wanted, or all of them.
class sections
{
public:
    explicit sections(std::string wanted)
        : m_wanted(std::move(wanted))
    {
    }

    bool is_smoke() const { return m_wanted == "--smoke"; }

    template < class Run > void operator()(const char* key, Run run)
    {
        if (!m_wanted.empty() && !is_smoke() && m_wanted != key)
            return;
        m_has_run = true;
        run();
    }

    void require_any() const
    {
        if (!m_has_run)
            throw std::runtime_error("there is no section named " + m_wanted);
    }

private:
    std::string m_wanted;
    bool m_has_run = false;
};

} // namespace mader_bench

#endif
