// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_PARITY_OPTIONS_HPP
#define MADER_TEST_PARITY_OPTIONS_HPP

#include <boost/graph/mader/options.hpp>

namespace mader_test
{

inline boost::mader_options by_parity()
{
    boost::mader_options options;
    options.engine = boost::mader_engine::matroid_parity;
    return options;
}

} // namespace mader_test

#endif
