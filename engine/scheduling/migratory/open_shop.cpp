#include "engine/scheduling/migratory/open_shop.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <map>

namespace rubato::migratory {
namespace {

/// Jobs and processors are the two sides of a bipartite graph, and visits are its edges.
class Peeler {
public:
    Peeler(const std::vector<Visit>& visits, double length) : noise_(1e-13 * length) {
        std::map<int, int> vertexOf;
        const auto vertex = [&](int key, double time) {
            const int index = vertexOf.try_emplace(key, sizeOf(vertices_)).first->second;
            if (index == sizeOf(vertices_))
                vertices_.push_back({.spare = length});
            vertices_[index].edges.push_back(sizeOf(edges_));
            vertices_[index].spare -= time;
            return index;
        };
        for (const Visit& visit : visits)
            edges_.push_back(
                {vertex(visit.job, visit.time), vertex(-1 - visit.processor, visit.time), visit.time});
    }

    /// Has no visits when all is served.
    Phase next() {
        startWhatCan();
        for (int vertex = 0; vertex < sizeOf(vertices_); ++vertex) {
            if (vertices_[vertex].running < 0 && vertices_[vertex].spare <= noise_) {
                ++search_;
                makeRoomFor(vertex);
            }
        }
        startWhatCan();

        Phase phase{infinity};
        for (int edge = 0; edge < sizeOf(edges_); ++edge) {
            if (vertices_[edges_[edge].job].running == edge) {
                phase.visits.push_back(edge);
                phase.length = std::min(phase.length, edges_[edge].left);
            }
        }
        for (const Vertex& vertex : vertices_)
            if (vertex.running < 0 && vertex.spare > noise_)
                phase.length = std::min(phase.length, vertex.spare);
        pass(phase);
        return phase;
    }

private:
    struct Edge {
        int job;
        int processor;
        double left;
        int other(int vertex) const { return job + processor - vertex; }
    };
    struct Vertex {
        double spare; ///< How much longer it may stand idle.
        std::vector<int> edges;
        int running = -1;
        int lastSearch = 0;
    };

    void run(int edge) {
        vertices_[edges_[edge].job].running = vertices_[edges_[edge].processor].running = edge;
    }

    void startWhatCan() {
        for (int index = 0; const Edge& edge : edges_) {
            if (edge.left > 0 && vertices_[edge.job].running < 0 && vertices_[edge.processor].running < 0)
                run(index);
            ++index;
        }
    }

    /// An alternating path that ends at an idle partner, or takes the partner of a vertex that can wait.
    bool makeRoomFor(int vertex) {
        vertices_[vertex].lastSearch = search_;
        for (const bool mayPassOn : {false, true}) {
            for (const int edge : vertices_[vertex].edges) {
                if (edges_[edge].left == 0)
                    continue;
                const int partner = edges_[edge].other(vertex);
                if (const int taken = vertices_[partner].running; taken >= 0) {
                    Vertex& rival = vertices_[edges_[taken].other(partner)];
                    if (rival.lastSearch == search_)
                        continue;
                    if (rival.spare > noise_)
                        rival.running = -1;
                    else if (!mayPassOn || !makeRoomFor(edges_[taken].other(partner)))
                        continue;
                }
                run(edge);
                return true;
            }
        }
        return false;
    }

    void pass(const Phase& phase) {
        for (Vertex& vertex : vertices_)
            if (vertex.running < 0)
                vertex.spare -= phase.length;
        for (const int index : phase.visits) {
            Edge& edge = edges_[index];
            edge.left -= phase.length;
            if (edge.left <= noise_) {
                edge.left = 0;
                vertices_[edge.job].running = vertices_[edge.processor].running = -1;
            }
        }
    }

    double noise_;
    std::vector<Edge> edges_;
    std::vector<Vertex> vertices_;
    int search_ = 0;
};

} // namespace

std::vector<Phase> peelMatchings(const std::vector<Visit>& visits, double length) {
    Peeler peeler(visits, length);
    std::vector<Phase> phases;
    for (Phase phase = peeler.next(); !phase.visits.empty(); phase = peeler.next())
        phases.push_back(std::move(phase));
    return phases;
}

} // namespace rubato::migratory
