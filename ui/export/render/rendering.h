// Pages as images and as the bytes of files.
#pragma once

#include "ui/export/layout/page.h"

#include <QImage>

#include <functional>

namespace rubato::ui {

/// Called between the pictures of a long export, so that a window can answer. It throws to give up.
using Poll = std::function<void()>;
inline void neverPolled() {}

/// `zoom` scales the pixels and leaves the layout alone, as for a preview. Null if memory is short.
QImage renderImage(const Page& page, double zoom = 1);
/// Throws Error in place of a null image.
QImage requireImage(const Page& page);
[[noreturn]] void refuseForMemory();

QByteArray renderPng(const Page& page);
QByteArray renderSvg(const Page& page);
QByteArray renderPdf(const std::vector<Page>& pages);

} // namespace rubato::ui
