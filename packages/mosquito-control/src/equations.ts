import type { Model } from "@lotka/model";

export const equations: Model["equations"] = [
  {
    tex: String.raw`\partial_t I + \partial_a I = \big(G(t) - c(t)\,p - P(t) - \mu_I(a, p)\big) I, \quad I(0, t) = \int_0^A \beta(a, m) F \,da`,
    caption: "The aquatic stage I, with total p, growth G, crowding c = G g/K and the control effort P.",
  },
  {
    tex: String.raw`\partial_t F + \partial_a F = -\Big(\mu_F(a) + g(t) \int_0^A F \,da\Big) F, \quad F(0, t) = r\,y`,
    caption: "Adult females F, with competition g and the sex ratio r.",
  },
  {
    tex: String.raw`\partial_t M + \partial_a M = -\Big(\mu_M(a) + g(t) \int_0^A M \,da\Big) M, \quad M(0, t) = (1 - r)\,y`,
    caption: "Adult males M.",
  },
  {
    tex: String.raw`p = \int_0^A I \,da, \quad y = \int_0^A w(a) I \,da, \quad m = \int_0^A \lambda(a) M \,da`,
    caption: "The aquatic total, the emergence and the weighted males.",
  },
  {
    tex: String.raw`X = X^*(a) \big(1 + \psi_X(t - a)\big) e^{\eta(t)}, \quad \eta' = \zeta_I + G - P - c\,p`,
    caption: "The reduced form gives all three stages one amplitude, so that the effort acts on adults too.",
  },
  {
    tex: String.raw`P = \zeta_I + G - \frac{y_d'}{y_d} - c\,\frac{p^*}{y^*}\,y_d + k \log\frac{y}{y_d}`,
    caption: "The law track, for a target emergence and a gain k. A star marks the steady state.",
  },
  {
    tex: String.raw`\frac{d}{dt} \log\frac{y}{y_d} = -k \log\frac{y}{y_d}`,
    caption: "The law linearize chooses the effort that makes this hold, in either form.",
  },
];
