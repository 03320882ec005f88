/** The chance that a fair coin shows at most `adverse` tails in `tosses` tosses: the one-sided sign test. */
export function signTest(adverse: number, tosses: number): number {
  let total = 0;
  for (let tails = 0, chance = 2 ** -tosses; tails <= adverse; tails++) {
    total += chance;
    chance *= (tosses - tails) / (tails + 1);
  }
  return total;
}
