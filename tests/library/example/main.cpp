#include <engine/solve.h>
#include <iostream>

int main() {
    const rubato::Instance instance{.processors = {{.id = "core", .alpha = 3}},
                                    .jobs = {{.id = "mail", .release = 0, .deadline = 2, .work = 4},
                                             {.id = "backup", .release = 0, .deadline = 8, .work = 3}}};
    const rubato::Solution solution = rubato::solve(instance, {.variant = rubato::Variant::Migratory});
    std::cout << "energy " << solution.energy << ", at least " << solution.lowerBound << '\n';
}
