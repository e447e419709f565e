// The difference between two instances, which is all that an undo step keeps.
#pragma once

#include "engine/model/instance.h"

#include <utility>

namespace rubato::ui {

class Patch {
public:
    enum class Side { Before, After };

    Patch(const Instance& before, const Instance& after);

    /// The instance on `side`, given the one on the other side.
    Instance rebuild(Side side, const Instance& other) const;

    /// How many list entries it holds.
    std::size_t size() const;

private:
    /// Entries that the other side lacks, with their positions in ascending order.
    template <class Entry>
    using Own = std::vector<std::pair<std::size_t, Entry>>;

    struct Half {
        Instance head; ///< Without its lists.
        Own<Processor> processors;
        Own<Job> jobs;
        Own<Node> nodes;
        Own<Edge> edges;
        Own<Demand> demands;
    };

    Half before_;
    Half after_;
};

} // namespace rubato::ui
