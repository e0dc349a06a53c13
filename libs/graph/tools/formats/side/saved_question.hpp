// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_SAVED_QUESTION_HPP
#define MADER_FORMATS_SIDE_SAVED_QUESTION_HPP

#include "model/question.hpp"
#include "text/json.hpp"

namespace mader
{

// Which problem a saved result answers, without what needs the graph. Fails if
// its keys belong to two problems.
question read_saved_kind(json_value root);

// The first of the space-separated `keys` that claims anything. Null and false
// do not.
json_member find_claim(json_value root, std::string_view keys);

std::int64_t read_count(json_value number, const char* what);

} // namespace mader

#endif
