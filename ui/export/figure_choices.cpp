#include "ui/export/figure_choices.h"

#include "engine/formats/board/hand_off.h"
#include "engine/model/names.h"
#include "engine/model/validation.h"
#include "ui/charts/core/chart.h"
#include "ui/export/instance_csv.h"
#include "ui/export/steps/films.h"
#include "ui/export/steps/recording.h"
#include "ui/export/web/web_report.h"

namespace rubato::ui {

namespace {

Scene recordedAfresh(const Scene& scene, const SolveOptions& options, const std::stop_token& cancel) {
    return withStepsAnnounced(
        recordedScene(scene.source(), optionsWithSteps(*scene.source(), options), cancel), options.method);
}

/// Puts what `make` makes of the scene in the place of `drawn`.
BackgroundWorker::Task replacing(const std::shared_ptr<Scene>& drawn, const Scene& scene,
                                 const SolveOptions& options, auto* make) {
    return [=](const BackgroundWorker::Job& job) {
        job.post([drawn, made = make(scene, options, job.cancel)] { *drawn = made; });
    };
}

} // namespace

std::vector<FigureFormat> formatsOf(View view) {
    using enum FigureFormat;
    if (view == View::Play)
        return {Gif};
    if (view == View::Steps)
        return {Pdf, Svg, Png, Gif};
    if (isSheet(view))
        return {Pdf, Svg, Png};
    if (view == View::Report)
        return {Pdf, Svg, Png, Csv, Html};
    if (view == View::Plan)
        return {Pdf, Svg, Png, Csv, Json, Sh};
    return {Pdf, Svg, Png, Csv};
}

QByteArray renderHandOff(const Scene& scene, FigureFormat format) {
    refuseFaults(scene.faults(), Failure::WrongSolution);
    const auto write = format == FigureFormat::Json ? rtAppWorkload : cpufreqScript;
    return QByteArray::fromStdString(
        write(*scene.source(), *scene.repetitions->problem, scene.repetitions->account));
}

const FigureChoice::OwnFormat* FigureChoice::ownFor(FigureFormat format) const {
    const auto found = std::ranges::find(own, format, &OwnFormat::format);
    return found == own.end() ? nullptr : &*found;
}

std::vector<FigureChoice> figureChoices(const Scene& result, const QString& baseName,
                                        const std::vector<const Chart*>& shown, const SolveOptions& options,
                                        const std::shared_ptr<const Instance>& edited) {
    Excerpt seen;
    for (const Chart* chart : shown)
        chart->addViewTo(seen);
    const Scene unsolved = edited ? sceneOf(edited, nullptr) : Scene();
    std::vector<FigureChoice> choices;
    for (const View view : viewsOf(result.instance->kind, result.isPartitioned())) {
        const Need need = needOf(view, result.instance->kind);
        const bool records = need == Need::Steps;
        const Scene scene = edited && need != Need::Solution ? unsolved : result;
        const auto drawn = std::make_shared<Scene>(scene);
        FigureChoice& choice = choices.emplace_back(FigureChoice{
            .title = titleOf(view),
            .fileName = baseName + u'-' + QString::fromUtf8(nameOf(view)),
            .pages = [=] { return figuresOf(*drawn, view, shown); },
            .seen = view == View::Power || view == View::Plan || view == View::Distribution || isSheet(view)
                        ? Excerpt()
                        : seen,
            .formats = formatsOf(view),
            .isTranslatable = true});
        if (records)
            choice.prepare = replacing(drawn, scene, options, recordedAfresh);
        if (view == View::Worked)
            choice.prepare = replacing(drawn, scene, options, workedScene);
        if (view == View::Instance)
            choice.own = {{FigureFormat::Csv, [scene](const FigureStyle& style, const Poll&) {
                               return renderInstanceCsv(*scene.source(), style.excerpt);
                           }}};
        if (view == View::Play && !records)
            choice.own = {{FigureFormat::Gif, [scene](const FigureStyle& style, const Poll& poll) {
                               return renderPlayback(scene, style, poll);
                           }}};
        if (view == View::Plan)
            for (const FigureFormat format : {FigureFormat::Json, FigureFormat::Sh})
                choice.own.push_back(
                    {format, [=](const FigureStyle&, const Poll&) { return renderHandOff(scene, format); }});
        if (view == View::Report)
            choice.own = {{FigureFormat::Html,
                           [=](const FigureStyle& style, const Poll& poll) {
                               return renderWebReport(figureOf(scene, view, shown), *drawn, options, style,
                                                      poll);
                           },
                           replacing(drawn, scene, options, withSteps)}};
    }
    return choices;
}

} // namespace rubato::ui
