// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/look_alikes.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <vector>

namespace mader
{
namespace
{

// What two names that look alike have in common.
std::string outline(std::string_view name)
{
    if (ends_with(name, "."))
        name.remove_suffix(1);
    const auto count = parse_whole_count(name);
    return count ? std::to_string(*count) : normal_form(name, true);
}

} // namespace

std::string describe_missing(std::string_view name, const vertex_names& names)
{
    const std::string text = quote(name) + " is not in the graph";
    const std::string from_zero = name == "0" && names.find("1")
        ? ". If these names count from 0, as in SciPy or NetworkX, add 1 to "
          "each"
        : "";
    for (const attribute& aliases : names.aliases)
        for (vertex v = 0; v < names.size(); ++v)
            if (aliases[v] == name)
                return concat(text, ", but is the ", aliases.name,
                    " of the vertex ", quote(names[v]),
                    ". Give that, or pass --name ", aliases.name);
    if (names.added().size() != names.size())
        return concat(text, ", whose vertices are numbered from 1 to ",
            names.size(), from_zero);
    const std::string wanted = outline(name);
    for (vertex v = 0; v < names.size(); ++v)
        if (outline(names[v]) == wanted
            || starts_with(names[v], concat(name, " (")))
            return text + ", though " + quote(names[v]) + " is";
    return text + from_zero;
}

// Only the names that differ from their outlines are stored again.
optional_text find_look_alikes(const name_table& names)
{
    name_table outlines;
    std::vector< name_table::id > owners;
    for (name_table::id n = 0; n < names.size(); ++n)
    {
        if (is_digits(names[n]))
            continue;
        const std::string plain = outline(names[n]);
        if (plain == names[n])
            continue;
        owners.push_back(n);
        if (const auto twin
            = names.find(plain).value_or(owners[outlines.add(plain)]);
            twin != n)
            return quote(names[twin]) + " and " + quote(names[n])
                + " look alike";
    }
    return std::nullopt;
}

} // namespace mader
