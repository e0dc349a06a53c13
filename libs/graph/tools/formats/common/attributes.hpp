// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_ATTRIBUTES_HPP
#define MADER_FORMATS_COMMON_ATTRIBUTES_HPP

#include "model/names.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mader
{

// Collects the attributes of a file's vertices, or of its edges. Only the
// wanted ones are kept, so the others cost a reader next to nothing.
class attribute_table
{
public:
    using id = name_table::id;

    // A key with a value. It is small, so a default costs the same for each
    // item however long its text is.
    struct setting
    {
        id key;
        id value; // 0 is the empty text
        std::string_view place;
        bool is_string = false; // by its type, even if it reads as a number
        bool is_default = false;
    };
    using settings = std::vector< setting >;

    attribute_table() { texts.add({}); }

    // Records that the file has this attribute. Nothing if it is not wanted.
    std::optional< id > key(std::string_view name);

    void set(std::size_t item, std::string_view name, std::string_view text,
        std::string_view place, bool is_string = false);
    void set(std::size_t item, const settings& given);

    // The last value that each of the items was given. Nothing if none has one.
    std::optional< attribute > column(
        std::string_view name, std::size_t items) const;

    // Says that no `item` has the attribute, and which ones the file has.
    std::string describe_absent(std::string_view name, const char* item) const;

    text_list wanted; // in any case
    name_table keys;
    name_table texts;
    std::vector< std::pair< std::size_t, setting > > claims; // by their items
};

// Adds to a list that has each key once.
void overrule(
    attribute_table::settings& list, const attribute_table::settings& later);

// Numbers the first few names, as in `1 "from", 2 "to"`.
std::string list_choices(const text_list& names);

} // namespace mader

#endif
