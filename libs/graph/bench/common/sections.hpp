// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_SECTIONS_HPP
#define MADER_BENCH_COMMON_SECTIONS_HPP

#include <cstdio>
#include <stdexcept>
#include <string>
#include <utility>

namespace mader_bench
{

/// Prints the table that is wanted, or all of them, between the tags by which
/// the manual copies them.
class sections
{
public:
    explicit sections(std::string wanted)
        : m_wanted(std::move(wanted))
    {
    }

    bool is_smoke() const { return m_wanted == "--smoke"; }

    template < class Print > void operator()(const char* key, Print print)
    {
        if (!m_wanted.empty() && !is_smoke() && m_wanted != key)
            return;
        m_has_run = true;
        std::printf("// tag::%s[]\n", key);
        print();
        std::printf("// end::%s[]\n\n", key);
    }

    void require_any() const
    {
        if (!m_has_run)
            throw std::runtime_error("there is no table named " + m_wanted);
    }

private:
    std::string m_wanted;
    bool m_has_run = false;
};

} // namespace mader_bench

#endif
