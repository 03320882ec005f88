/** exp(-hazard), given its mean over the step, phi(-hazard). The short cut would lose the digits of a small value. */
export function survivalOf(hazard: number, meanSurvival: number): number {
  return hazard < 0.5 ? 1 - hazard * meanSurvival : Math.exp(-hazard);
}
