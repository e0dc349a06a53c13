// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_INTERNAL_ERROR_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_INTERNAL_ERROR_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <string>

namespace boost
{
namespace detail
{
namespace mader
{

/// Out of line, so that a call costs the compiler next to nothing.
BOOST_NORETURN BOOST_NOINLINE inline void internal_error(const char* what)
{
    std::string text
        = "mader_s_path_packing: internal error, please report it: ";
    BOOST_THROW_EXCEPTION(std::logic_error(text.append(what)));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
