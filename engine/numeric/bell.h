// Internal.
#pragma once

namespace rubato {

/// The generalised Bell number, sum over k of k^alpha / (e k!): the alpha-th moment of a Poisson variable
/// with mean 1, and the factor by which the mean draw of a rounding can exceed its relaxation.
double bell(double alpha);

} // namespace rubato
