#include "ui/export/figure_choices.h"

#include "engine/model/names.h"
#include "ui/charts/core/chart.h"
#include "ui/export/csv_loss.h"
#include "ui/export/steps/films.h"
#include "ui/export/steps/recording.h"
#include "ui/export/web/web_report.h"

namespace rubato::ui {

std::vector<FigureFormat> formatsOf(View view) {
    using enum FigureFormat;
    if (view == View::Play)
        return {Gif};
    if (view == View::Steps)
        return {Pdf, Svg, Png, Gif};
    if (view == View::Exercise || view == View::Worked)
        return {Pdf, Svg, Png};
    if (view == View::Report)
        return {Pdf, Svg, Png, Csv, Html};
    return {Pdf, Svg, Png, Csv};
}

std::vector<FigureChoice> figureChoices(const Scene& scene, const QString& baseName,
                                        const std::vector<const Chart*>& shown, const SolveOptions& options) {
    Excerpt seen;
    for (const Chart* chart : shown)
        chart->addViewTo(seen);
    const auto recorded = std::make_shared<Scene>();
    const auto record = [recorded, instance = scene.instance, options](const BackgroundWorker::Job& job) {
        job.post([recorded, made = recordedScene(instance, optionsWithSteps(*instance, options),
                                                 job.cancel)] { *recorded = made; });
    };
    const auto worked = std::make_shared<Scene>(scene);
    const auto addSteps = [worked, scene, options](const BackgroundWorker::Job& job) {
        job.post([worked, made = withSteps(scene, options, job.cancel)] { *worked = made; });
    };
    std::vector<FigureChoice> choices;
    for (const View view : viewsOf(scene.instance->kind)) {
        const bool records = needOf(view, scene.instance->kind) == Need::Steps;
        FigureChoice& choice = choices.emplace_back(FigureChoice{
            .title = titleOf(view),
            .fileName = baseName + u'-' + QString::fromUtf8(nameOf(view)),
            .pages =
                [=] {
                    return figuresOf(records                ? *recorded
                                     : view == View::Worked ? *worked
                                                            : scene,
                                     view, shown);
                },
            .csvNote = [=] { return view == View::Instance ? whatCsvLoses(*scene.instance) : QString(); },
            .seen = view == View::Power || view == View::Distribution ? Excerpt() : seen,
            .prepare = records                ? record
                       : view == View::Worked ? addSteps
                                              : BackgroundWorker::Task(),
            .formats = formatsOf(view)});
        if (view == View::Play && !records)
            choice.own = {FigureFormat::Gif,
                          [scene](const FigureStyle& style) { return renderPlayback(scene, style); }};
        if (view == View::Report)
            choice.own = {FigureFormat::Html,
                          [=](const FigureStyle& style) {
                              return renderWebReport(figureOf(scene, view, shown), *worked, style);
                          },
                          addSteps};
    }
    return choices;
}

} // namespace rubato::ui
