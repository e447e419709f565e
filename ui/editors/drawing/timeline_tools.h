// The gestures on jobs and job shops. A `processor` is the one that is picked, or -1.
#pragma once

#include "ui/document/edits/edit_timing.h"
#include "ui/editors/drawing/tool.h"

#include <memory>

namespace rubato::ui {

class Document;
class InstanceChart;

struct Timeline {
    Document& document;
    const InstanceChart& chart;
    int processor;

    /// The work that one pixel of the item's height, or of a block's width, stands for.
    double workPerPixel(const Item& item) const;
    /// What a new job with a window this long is given: enough to see, and a short number.
    double workForWindow(double length) const;
    double workStep(const Pointer& pointer, const Item& item) const;
    double timeStep(const Pointer& pointer) const;
    static QString labelOf(Handle handle);
};

/// Draws a new job, or with a `job` of 0 or more that job's window on the picked processor.
std::unique_ptr<Tool> drawWindowTool(const Timeline& timeline, const Pointer& start, int job);

/// Drags a handle of one item, and the other selected ones by as much.
std::unique_ptr<Tool> adjustTool(const Timeline& timeline, const Pointer& start, const Item& item,
                                 Handle handle);

std::unique_ptr<Tool> reorderTool(const Timeline& timeline, const Pointer& start, const Item& operation);

/// Pulls a new operation out of the end of a job.
std::unique_ptr<Tool> appendTool(const Timeline& timeline, int job);

} // namespace rubato::ui
