// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_SIDES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_TWO_SIDES_HPP

#include <boost/graph/mader/detail/core/model/ids.hpp>
#include <boost/graph/mader/detail/core/model/scramble.hpp>

#include <cstddef>

namespace boost
{
namespace detail
{
namespace mader
{

/// Puts items on two sides, granting each wish that those before it allow.
template < class Id > class two_sides
{
public:
    explicit two_sides(std::size_t count)
    {
        m_links.reserve(count);
        for (const Id item : id_range< Id >(count))
            m_links.add({ item, false });
    }

    void wish_apart(Id a, Id b)
    {
        const link from = root_of(a);
        const link to = root_of(b);
        if (from.parent != to.parent)
            m_links[from.parent] = { to.parent, from.differs == to.differs };
    }

    /// The seed settles what the wishes leave open.
    bool is_left(Id item, std::size_t seed)
    {
        const link root = root_of(item);
        return root.differs != (scramble(seed, number(root.parent)) % 2 == 0);
    }

private:
    /// Of a union-find forest.
    struct link
    {
        Id parent;
        bool differs;
    };

    link root_of(Id item)
    {
        bool differs = false;
        for (; m_links[item].parent != item; item = m_links[item].parent)
        {
            link& own = m_links[item];
            const link above = m_links[own.parent];
            own = { above.parent, own.differs != above.differs };
            differs = differs != own.differs;
        }
        return { item, differs };
    }

    id_vector< Id, link > m_links;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
