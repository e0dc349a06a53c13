// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_HEAP_METER_HPP
#define MADER_BENCH_COMMON_HEAP_METER_HPP

#include <cstddef>

namespace mader_bench
{

/// The most bytes that `new` has had out at once since this meter was made,
/// beyond those it had out then. Link heap_meter.cpp, which replaces `new` and
/// `delete`.
class heap_meter
{
public:
    heap_meter();
    std::size_t peak() const;

private:
    std::size_t m_start;
};

} // namespace mader_bench

#endif
