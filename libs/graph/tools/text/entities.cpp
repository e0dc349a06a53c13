// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text/entities.hpp"

#include "text/strings.hpp"

#include <utility>

namespace mader
{
namespace
{

// ISO 8859-1's characters, from U+00A0 on.
constexpr std::string_view latin_entities
    = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not "
      "shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 "
      "ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml "
      "Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
      "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute "
      "Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
      "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth "
      "ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
      "ucirc uuml yacute thorn yuml";

// `name` is what stands between the & and the semicolon.
std::optional< char32_t > entity_value(std::string_view name)
{
    if (take_prefix(name, "#"))
    {
        const int base = take_prefix(name, "x") ? 16 : 10;
        return parse_code_point(name, base);
    }
    std::string_view marks = "amp lt gt quot apos";
    for (const char32_t value : U"&<>\"'")
        if (value != 0 && take_word(marks) == name)
            return value;
    char32_t value = 0xa0;
    for (std::string_view rest = latin_entities; !rest.empty(); ++value)
        if (take_word(rest) == name)
            return value;
    return std::nullopt;
}

} // namespace

std::string expand_entities(std::string_view rest, bool with_names)
{
    constexpr std::size_t longest_entity = 10;
    std::string text(take(rest, rest.find('&')));
    while (take_prefix(rest, "&"))
    {
        const std::size_t length = rest.substr(0, longest_entity).find(';');
        const auto value = length == std::string_view::npos
                || !(with_names || starts_with(rest, "#"))
            ? std::nullopt
            : entity_value(rest.substr(0, length));
        append_utf8(text, value.value_or(U'&'));
        take(rest, value ? length + 1 : 0);
        text += take(rest, rest.find('&'));
    }
    return text;
}

} // namespace mader
