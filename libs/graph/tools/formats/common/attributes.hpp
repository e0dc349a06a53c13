// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_ATTRIBUTES_HPP
#define MADER_FORMATS_COMMON_ATTRIBUTES_HPP

#include "model/names.hpp"
#include "text/input.hpp"

#include <optional>
#include <string>
#include <string_view>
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

    struct claim
    {
        std::size_t item;
        setting given;
    };

    // The names match in any case.
    explicit attribute_table(std::vector< std::string > wanted);

    bool wants_any() const { return !m_wanted.empty(); }

    const std::vector< std::string >& wanted() const { return m_wanted; }

    // Records that the file has this attribute. Nothing if it is not wanted.
    std::optional< id > key(std::string_view name);

    // The file's spelling of "capacity", if key() has met it and it is not
    // wanted. Otherwise empty.
    const std::string& unused_capacity() const { return m_unused_capacity; }

    setting make(id key, std::string_view text, std::string_view place);

    void set(std::size_t item, const setting& given)
    {
        m_claims.push_back({ item, given });
    }

    // All three steps at once.
    void set(std::size_t item, std::string_view name, std::string_view text,
        std::string_view place, bool is_string = false);

    std::string_view name_of(id key) const { return m_keys[key]; }
    std::string_view text_of(id value) const { return m_texts[value]; }

    // The spelling that the user means by a wanted `name`: the same, or else
    // one that differs only in case.
    std::optional< id > find(std::string_view name) const;

    const std::vector< claim >& claims() const { return m_claims; }

    // For each of the items, the last value that it was given, or its default.
    attribute column(id key, std::size_t items) const;

    // Where column() finds the item's value, if it has one. This is slow.
    std::optional< std::string_view > place_of(id key, std::size_t item) const;

    // Says that no `item` has the attribute, and which ones the file has.
    std::string describe_absent(
        std::string_view name, const std::string& item) const;

private:
    std::vector< std::string > m_wanted;
    std::string m_unused_capacity;
    name_table m_keys;
    name_table m_texts;
    std::vector< claim > m_claims;
};

} // namespace mader

#endif
