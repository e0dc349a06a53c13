// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "exercise.hpp"

// The libFuzzer target that scripts/fuzz builds.
extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    mader_test::exercise_readers(std::string(data, data + size));
    return 0;
}
