// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEXT_JSON_HPP
#define MADER_TEXT_JSON_HPP

#include "text/input.hpp"
#include "text/strings.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mader
{

enum class json_kind : std::uint8_t
{
    null,
    boolean,
    number,
    string,
    array,
    object
};

class json_value;
using json_member = std::optional< json_value >; // nothing if it is absent

// What nlohmann's parser finds in a JSON text. Its own tree would lose each
// value's line, repeated keys and the digits of long numbers, and takes more
// time and memory for a large graph than all the rest of a run.
class json_document
{
public:
    // Python's NaN is read as an empty string, and Infinity as "inf".
    explicit json_document(const input& in);

    json_value root() const;

private:
    friend class json_value;
    class recorder;

    // The values are in the text's order, each followed by its descendants.
    struct entry
    {
        const char* place;
        std::size_t start; // of its key, then its text, in m_characters
        std::size_t end; // the entry after its last descendant
        std::uint32_t key_size;
        json_kind kind;
    };

    const input& m_in;
    std::vector< entry > m_entries; // and one more, which ends the last text
    std::string m_characters;
};

// A value in a document. It is its own iterator, over its later siblings.
class json_value
{
public:
    json_value(const json_document& document, std::size_t index)
        : m_document(&document)
        , m_index(index)
    {
    }

    json_kind kind() const { return entry().kind; }
    bool is(json_kind wanted) const { return kind() == wanted; }

    // This value. Fails if it is of another kind.
    json_value as(json_kind wanted) const;

    json_value array() const { return as(json_kind::array); }
    std::string_view string() const { return as(json_kind::string).text(); }
    std::string_view number() const { return as(json_kind::number).text(); }
    bool is_true() const { return as(json_kind::boolean).text() == "true"; }

    std::string_view place() const { return { entry().place, 1 }; }

    template < typename... Parts >
    [[noreturn]] void fail(const Parts&... cause) const
    {
        m_document->m_in.fail(place(), cause...);
    }

    // Empty unless the value is a member of an object.
    std::string_view key() const
    {
        return { m_document->m_characters.data() + entry().start,
            entry().key_size };
    }

    // A string's characters, a number, "true" or "false". Otherwise empty.
    std::string_view text() const
    {
        const std::size_t start = entry().start + entry().key_size;
        return { m_document->m_characters.data() + start,
            m_document->m_entries[m_index + 1].start - start };
    }

    // A member of this object. Fails if its key is repeated, since programs
    // disagree on what that means.
    json_member find(std::string_view name) const;

    // The same, but null counts as absent.
    json_member find_value(std::string_view name) const
    {
        const json_member member = find(name);
        return member && member->is(json_kind::null) ? std::nullopt : member;
    }

    // As find(), but it fails without one.
    json_value at(std::string_view name) const
    {
        const auto member = find(name);
        if (!member)
            fail("this object has no key ", quote(name));
        return *member;
    }

    // The elements of an array, or the members of an object.
    json_value begin() const { return { *m_document, m_index + 1 }; }
    json_value end() const { return { *m_document, entry().end }; }

    json_value operator*() const { return *this; }
    void operator++() { m_index = entry().end; }
    bool operator!=(const json_value& other) const
    {
        return m_index != other.m_index;
    }

private:
    const json_document::entry& entry() const
    {
        return m_document->m_entries[m_index];
    }

    const json_document* m_document;
    std::size_t m_index;
};

} // namespace mader

#endif
