// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_GRAPHML_KEY_TABLE_HPP
#define MADER_FORMATS_GRAPHML_KEY_TABLE_HPP

#include "formats/common/attributes.hpp"
#include "text/strings.hpp"

#include <optional>
#include <vector>

namespace mader
{

// The keys of the nodes' data, or of the edges'.
class key_table
{
public:
    struct key
    {
        std::optional< attribute_table::id > wanted;
        bool is_string = true;
    };

    explicit key_table(attribute_table& attributes)
        : m_attributes(attributes)
    {
    }

    key declare(std::string_view id, std::string_view name, bool is_string)
    {
        const name_table::id number = m_ids.add(id);
        m_keys.resize(m_ids.size());
        return m_keys[number] = { m_attributes.key(name), is_string };
    }

    // A key that was never declared is its own name.
    key find(std::string_view id)
    {
        const auto number = m_ids.find(id);
        return number ? m_keys[*number] : declare(id, id, true);
    }

    void set(std::size_t item, const key& which, std::string_view text,
        std::string_view place)
    {
        m_attributes.set(item, make(which, text, place));
    }

    // NetworkX declares a key for each type that an attribute's values have,
    // each with the same default.
    void set_default(
        const key& which, std::string_view text, std::string_view place)
    {
        if (!which.wanted)
            return;
        auto same = std::find_if(m_defaults.begin(), m_defaults.end(),
            [&](const auto& each) { return each.key == which.wanted; });
        if (same == m_defaults.end())
            same = m_defaults.emplace(same);
        *same = make(which, text, place);
        same->is_default = true;
    }

    void apply_defaults(std::size_t item)
    {
        for (const attribute_table::setting& each : m_defaults)
            m_attributes.set(item, each);
    }

private:
    attribute_table::setting make(
        const key& which, std::string_view text, std::string_view place)
    {
        attribute_table::setting result
            = m_attributes.make(*which.wanted, trim(text), place);
        result.is_string = which.is_string;
        return result;
    }

    attribute_table& m_attributes;
    name_table m_ids;
    std::vector< key > m_keys;
    std::vector< attribute_table::setting > m_defaults;
};

} // namespace mader

#endif
