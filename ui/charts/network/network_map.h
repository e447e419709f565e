// A network with its ids resolved and every node in a place of its own. The instance may be invalid.
#pragma once

#include "engine/model/instance.h"

#include <QRectF>
#include <QStringList>

#include <memory>

namespace rubato::ui {

class NetworkMap {
public:
    struct Link {
        int from = -1; ///< -1 where the id is unknown.
        int to = -1;
        int rank = 0; ///< Among the links between the same two nodes.
        int twins = 1;
        QPointF
            swerve; ///< How far an edge's middle steps aside, so as not to seem to end at a node on its way.
        bool isDrawable() const { return from >= 0 && to >= 0; }
    };

    /// Takes over the places of `earlier` where that saves laying the same network out again. With
    /// `keepPlaces`, as during a drag, only nodes that were edited move. With `closesGaps`, an ocean between
    /// two crowded parts is made narrow.
    NetworkMap(std::shared_ptr<const Instance> instance, const NetworkMap* earlier, bool keepPlaces,
               bool closesGaps = false);

    std::vector<QPointF> places;
    QStringList names; ///< Of the nodes.
    std::vector<Link> edges;
    std::vector<Link> demands;
    std::vector<int> byImportance; ///< Nodes, those with most edges first.
    QRectF bounds;
    double shortEdge = 1; ///< A length that most edges exceed.
    int longestName = 0;  ///< In characters.
    bool hasClosedGaps = false;

private:
    void place(const NetworkMap* earlier, bool keepPlaces, bool closesGaps);
    void closeGap(qreal& (QPointF::*along)());
    void measure();
    void rank();
    void steerEdges();
    void partCloseNodes();

    std::shared_ptr<const Instance> instance_;
    bool isSettled_ = true; ///< The places are those that a fresh layout would give.
};

} // namespace rubato::ui
