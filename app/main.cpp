#include "app/command.h"
#include "app/console.h"
#include "app/interruption.h"
#include "engine/base/text.h"
#include "engine/model/error.h"

#include <csignal>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace rubato::app {
namespace {

int runAndReport(std::vector<std::string> words) {
    try {
        return runCommandLine(std::move(words));
    } catch (const Error& error) {
        printFaults(error);
        return static_cast<int>(error.failure());
    } catch (const std::bad_alloc&) {
        printError(Text::tr("there is not enough memory for this input"));
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return static_cast<int>(Failure::BadInput);
}

/// Solvers free and ask for large arrays in turn, and a short solve spends a sixth of its time on page
/// faults. So the heap keeps what is freed, and its first part asks for huge pages.
void prepareHeap() {
#ifdef __GLIBC__
    constexpr std::size_t hugePage = 2 << 20;
    constexpr std::size_t firstPart = 14 * hugePage;
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    if (void* memory = std::aligned_alloc(hugePage, firstPart)) {
        madvise(memory, firstPart, MADV_HUGEPAGE);
        std::free(memory);
    }
#endif
}

} // namespace
} // namespace rubato::app

int main(int count, char** words) {
    // Beyond a cap on file size, a write should fail and be reported, not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
    rubato::app::prepareHeap();
    const int exitCode = rubato::app::runAndReport(std::vector<std::string>(words + 1, words + count));
    rubato::app::endIfTerminated();
    return exitCode;
}
