import { findRoot } from "@lotka/core-numerics/find-root";
import { compile } from "@lotka/formula";
import { brief, InputError, type Formula } from "@lotka/model";

const PER_DECADE = 16;
const LEVELS = Array.from({ length: 80 * PER_DECADE + 1 }, (_, i) => 10 ** (i / PER_DECADE - 40));
const EVEN_SAMPLES = 256;

/** The one positive root of the resource's growth rate, through which it must fall. */
export function carryingCapacity(resourceGrowth: Formula): number {
  // The scan goes far beyond the levels that matter, where a formula may well overflow, so it is not guarded.
  const growth = compile(resourceGrowth.tree, ["r"]);
  const refuse = (found: string): never => {
    throw new InputError({
      key: resourceGrowth.key,
      message: `${found}, but analyze needs it to fall through one positive root, the carrying capacity`,
    });
  };
  const signs = LEVELS.map((level) => Math.sign(growth(level)));
  const firstPositive = signs.indexOf(1);
  if (firstPositive < 0) refuse("is never positive");
  const firstNegative = signs.indexOf(-1, firstPositive);
  if (firstNegative < 0) refuse("does not turn negative as r grows");
  const capacity = findRoot(growth, {
    a: LEVELS[signs.lastIndexOf(1, firstNegative)],
    b: LEVELS[firstNegative],
  });
  if (Number.isNaN(capacity)) refuse(`is not a number below r = ${brief(LEVELS[firstNegative])}`);

  const nearby = [
    ...LEVELS.filter((level) => level > 1e-9 * capacity && level < 1e6 * capacity),
    ...Array.from({ length: EVEN_SAMPLES }, (_, i) => (2 * capacity * (i + 0.5)) / EVEN_SAMPLES),
  ].filter((level) => Math.abs(level / capacity - 1) > 1e-6);
  const stray = nearby.find((level) => (level < capacity ? !(growth(level) > 0) : growth(level) > 0));
  if (stray !== undefined) {
    refuse(
      `has a root at r = ${brief(capacity)} and is ${stray < capacity ? "not positive" : "positive again"} at r = ${brief(stray)}`,
    );
  }
  return capacity;
}
