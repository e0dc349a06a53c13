// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "heap_meter.hpp"

#include <algorithm>
#include <cstdlib>
#include <malloc.h>
#include <new>

namespace
{

std::size_t in_use = 0;
std::size_t most = 0;

} // namespace

mader_bench::heap_meter::heap_meter()
    : m_start(most = in_use)
{
}

std::size_t mader_bench::heap_meter::peak() const { return most - m_start; }

void* operator new(std::size_t size)
{
    void* const memory = std::malloc(size == 0 ? 1 : size);
    if (!memory)
        throw std::bad_alloc();
    in_use += malloc_usable_size(memory);
    most = (std::max)(most, in_use);
    return memory;
}

// A sanitizer's own version would not call the one above.
void* operator new(std::size_t size, const std::nothrow_t&) noexcept
try
{
    return operator new(size);
}
catch (const std::bad_alloc&)
{
    return nullptr;
}

void operator delete(void* memory) noexcept
{
    in_use -= malloc_usable_size(memory);
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept
{
    operator delete(memory);
}
