// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_RUNS_HPP
#define MADER_TEST_SUPPORT_RUNS_HPP

#include <algorithm>
#include <cstddef>
#include <cstdlib>

namespace mader_test
{

/// How many seeds a random test tries: `quick`, times MADER_TEST_SCALE if that
/// is set.
inline std::size_t runs(std::size_t quick)
{
    const char* const text = std::getenv("MADER_TEST_SCALE");
    const double scale = text ? std::strtod(text, nullptr) : 1;
    return scale > 0
        ? static_cast< std::size_t >(static_cast< double >(quick) * scale) + 1
        : quick;
}

/// The same, but never fewer than `quick`. It is for a test which asserts that
/// its seeds reach some rare case.
inline std::size_t full_runs(std::size_t quick)
{
    return (std::max)(runs(quick), quick);
}

} // namespace mader_test

#endif
