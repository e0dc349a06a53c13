// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_VERIFICATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_VERIFICATION_HPP

#include <boost/graph/mader/detail/core/boundary/verification.hpp>
#include <boost/graph/mader/detail/labels/nonzero.hpp>
#include <boost/graph/mader/detail/labels/user_labels.hpp>

#include <cstddef>
#include <utility>
#include <vector>

// From anyone's non-zero paths and certificate to a verdict.

namespace boost
{
namespace detail
{
namespace mader
{

/// Finds each edge in the row of its source. The judge refuses a vertex that is
/// left twice before it looks at any arc, so no row is read twice.
template < class View, class Labels, class Paths >
finding import_steps(const View& view, const Labels& labels, const Paths& paths,
    step_paths& imported)
{
    const compact_graph& g = labels.problem().graph;
    id_vector< vertex_id, bool > left(view.size(), false);
    std::vector< step > steps;
    for (const auto& path : paths)
    {
        steps.clear();
        for (const auto& e : path)
        {
            step found { view.find(source(e, view.graph())),
                view.find(target(e, view.graph())), arc_id::none };
            if (found.source == vertex_id::none
                || found.target == vertex_id::none
                || found.source == found.target)
                return mader::on_path(imported.size(),
                    mader::fault_at(mader_fault::unknown_edge));
            if (mader::mark(left, found.source))
                for (const vertex_id& w : g.neighbours(found.source))
                    if (w == found.target
                        && labels.edges()(
                               { found.source, w, mader::arc_at(g, &w) })
                            == e)
                        found.arc = mader::arc_at(g, &w);
            steps.push_back(found);
        }
        imported.push_back(steps);
    }
    return {};
}

template < class View, class Labels >
finding judge_labelled_certificate(
    vertex_reader< View >&, Labels&, no_certificate, std::size_t size)
{
    return sound_packing(size);
}

/// Any label may name a region, even one that would mark no terminal.
template < class View, class Labels, class Certificate >
finding judge_labelled_certificate(vertex_reader< View >& read, Labels& labels,
    const Certificate& certificate, std::size_t size)
{
    const View& view = read.view;
    placement places(view.size(), place::nowhere);
    const auto put = [&](vertex_id v, place where)
    { return std::exchange(places[v], where) == place::nowhere; };
    finding f = mader::place_all(read, certificate.cut(), place::cut, put);
    for (const auto& region : certificate.regions())
    {
        if (!f.is_fault())
            f = mader::place_all(read, region.vertices,
                mader::region_of(label_store::no_cell()), put);
        if (f.is_fault())
            break;
        for (const auto& member : region.vertices)
        {
            const vertex_id v = view.find(member);
            places[v] = mader::region_of(labels.give(v, region.block));
        }
    }
    return f.is_fault()
        ? f
        : nonzero_judge { labels.problem(), labels }.certificate(places, size);
}

template < class View, class StartMap, class Carry, class Paths,
    class Certificate >
mader_verdict< typename View::vertex_type > verify_labelled(const View& view,
    StartMap start, Carry carry, const Paths& paths,
    const Certificate& certificate)
{
    user_labels< View, StartMap, Carry > labels(
        view, std::move(start), std::move(carry));
    vertex_reader< View > read(view);
    step_paths imported;
    finding f = mader::import_steps(view, labels, paths, imported);
    if (!f.is_fault())
        f = nonzero_judge { labels.problem(), labels }.paths(imported);
    if (!f.is_fault())
        f = mader::judge_labelled_certificate(
            read, labels, certificate, f.size);
    return verdict_access::make(read, f);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
