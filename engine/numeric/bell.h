// Internal.
#pragma once

namespace rubato {

/// The generalised Bell number, sum over k of k^alpha / (e k!): the alpha-th moment of a Poisson variable
/// with mean 1, and a rounding's guarantee: its expected energy is at most this times its relaxation.
double bell(double alpha);

} // namespace rubato
