// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_NAMES_HPP
#define MADER_MODEL_NAMES_HPP

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mader
{

using optional_text = std::optional< std::string >;
using text_list = std::vector< std::string >;
using field_list = std::vector< std::string_view >; // views into a file

// Numbers distinct names from zero, in order of first appearance.
class name_table
{
public:
    using id = std::uint32_t;

    std::size_t size() const { return m_starts.size() - 1; }

    // The name's number, which is size() for a new name.
    id add(std::string_view name);

    std::optional< id > find(std::string_view name) const;

    // Makes it quicker to add or find the name a little later.
    void prefetch(std::string_view name) const;

    // Valid until the next add().
    std::string_view operator[](id number) const
    {
        return std::string_view(m_characters)
            .substr(m_starts[number], m_starts[number + 1] - m_starts[number]);
    }

private:
    // Looking names up is most of the work of reading a large edge list, and
    // costs what its cache misses cost. So the table is open addressed, and a
    // short name is its own key, which settles a lookup in one miss.
    struct slot
    {
        std::uint64_t key = 0; // zero in an empty slot
        id number = 0;
    };

    std::size_t locate(std::string_view name, std::uint64_t key) const;
    void grow();

    std::string m_characters;
    std::vector< std::size_t > m_starts { 0 };
    std::vector< slot > m_slots = std::vector< slot >(16); // under half full
};

// Unicode's form C, in which an accent is part of its letter. If it `folds`,
// the case and the width of letters are lost too.
std::string normal_form(std::string_view name, bool folds = false);

using vertex = name_table::id;
using vertex_list = std::vector< vertex >;

// A text for each vertex or for each edge, which is empty if the file gives
// none. Equal texts are stored once.
struct attribute
{
    std::string name;
    name_table texts;
    std::vector< name_table::id > text_of;

    std::string_view operator[](std::size_t item) const
    {
        return texts[text_of[item]];
    }
};

// The names of a graph's vertices: either added one by one, or "1" to "n",
// which take no memory.
class vertex_names
{
public:
    vertex_names() = default;
    explicit vertex_names(vertex numbered)
        : m_numbered(numbered)
    {
    }

    std::size_t size() const { return m_numbered + m_table.size(); }

    // Not for numbered vertices. This and find() compare normal forms.
    vertex add(std::string_view name);

    std::optional< vertex > find(std::string_view name) const;
    std::string operator[](vertex v) const;

    // Empty for numbered vertices.
    const name_table& added() const { return m_table; }

    // What else the file calls the vertices. Only messages use these.
    std::vector< attribute > aliases;

    // If names repeat in the file, each vertex is also found by its id.
    name_table ids;

    // For a saved result whose names were compared byte by byte.
    bool keeps_forms = false;

private:
    vertex m_numbered = 0;
    name_table m_table;
};

} // namespace mader

#endif
