import { addScaled, dot, rateColumn, storeMean } from "./columns";
import { Layer } from "./layer";
import { Rate, ratesOf, Run, Stage, stageOf } from "./records";
import { dying, leaving, moving, sweep } from "./sweep";

const FEMALES: usize = 2;

/** Five rates, two Euler steps, and two columns for the layer of each step. */
const OWN: usize = 11;
export const SCRATCH_COLUMNS: usize = 4 * OWN;

/** A chunk's sums over its places and evaluations, and its least new density. */
@unmanaged
export class Tally {
  laid: f64;
  died: f64;
  agedOut: f64;
  least: f64;
}

export function columnBytes(ages: usize): usize {
  return ((ages + 11) & ~7) << 3;
}

/** Adds dt mu L u at one place to the scratch column `out`, with no flux through the walls. */
function addDiffusion(run: Run, stage: Stage, place: usize, out: usize): void {
  const bytes = run.ages << 3;
  const row = run.cellsY * bytes;
  const u = stage.density + place * bytes;
  const x = place / run.cellsY;
  const y = place - x * run.cellsY;
  if (stage.hopX > 0)
    addExchange(out, u, x > 0 ? u - row : u, x + 1 < run.cellsX ? u + row : u, run.step * stage.hopX, bytes);
  if (stage.hopY > 0)
    addExchange(
      out,
      u,
      y > 0 ? u - bytes : u,
      y + 1 < run.cellsY ? u + bytes : u,
      run.step * stage.hopY,
      bytes,
    );
}

function addExchange(out: usize, u: usize, before: usize, after: usize, share: f64, bytes: usize): void {
  const shares = f64x2.splat(share);
  for (let i: usize = 0; i < bytes; i += 16) {
    const here = v128.load(u + i);
    const gain = f64x2.add(f64x2.sub(v128.load(before + i), here), f64x2.sub(v128.load(after + i), here));
    v128.store(out + i, f64x2.add(v128.load(out + i), f64x2.mul(shares, gain)));
  }
}

/**
 * An Euler step of all four stages at one place, into scratch. Heun's `second` one starts from the result
 * of the first, and keeps the columns of rates that do not change in time.
 */
function eulerStep(run: Run, place: usize, scratch: usize, tally: Tally, limited: bool, second: bool): void {
  const ages = run.ages;
  const size = columnBytes(ages);
  const level = second ? run.after : run.before;
  const offset = (place * ages) << 3;

  const mothers = stageOf(run, FEMALES);
  const own = scratch + OWN * FEMALES * size;
  const fertility = ratesOf(level, FEMALES).output;
  const steady = second && fertility === ratesOf(run.before, FEMALES).output;
  const laying = rateColumn(fertility, place, ages, own + 2 * size, steady);
  let arriving = mothers.width * dot(laying, second ? own + 5 * size : mothers.density + offset, ages);
  tally.laid += arriving;

  for (let j: usize = 0; j < 4; j++) {
    const stage = stageOf(run, j);
    const now = ratesOf(level, j);
    const old = ratesOf(run.before, j);
    const buffers = scratch + OWN * j * size;
    const share = j < FEMALES ? 1 : j === FEMALES ? run.sexRatio : 1 - run.sexRatio;
    const inflow = now.inflow
      ? load<f64>(rateColumn(changetype<Rate>(now.inflow), place, 1, buffers + 4 * size, false))
      : 0;
    const out = buffers + (second ? 6 : 5) * size;
    const perWidth = 1 / stage.width;
    sweep(
      out,
      second ? buffers + 5 * size : stage.density + offset,
      rateColumn(now.growth, place, ages + 1, buffers, second && now.growth === old.growth),
      rateColumn(now.mortality, place, ages, buffers + size, second && now.mortality === old.mortality),
      j < FEMALES
        ? rateColumn(now.output, place, ages, buffers + 2 * size, second && now.output === old.output)
        : 0,
      ages,
      share * arriving + inflow,
      run.ageDiffusion * perWidth,
      run.step * perWidth,
      run.step,
      changetype<Layer>(buffers + (second ? 9 : 7) * size),
      limited,
    );
    if (now.source) {
      const kept = second && now.source === old.source;
      addScaled(
        out,
        rateColumn(changetype<Rate>(now.source), place, ages, buffers + 3 * size, kept),
        run.step,
        ages,
      );
    }
    if (!limited) addDiffusion(run, stage, place, out);
    if (j < FEMALES) arriving = stage.width * moving;
    tally.died += stage.width * dying;
    tally.agedOut += leaving;
  }
}

/** Heun's step of everything but spatial diffusion, in place; or else the paper's whole step, into `next`. */
export function advancePlace(run: Run, place: usize, scratch: usize, tally: Tally, heun: bool): void {
  eulerStep(run, place, scratch, tally, heun, false);
  if (heun) eulerStep(run, place, scratch, tally, true, true);
  const size = columnBytes(run.ages);
  const offset = (place * run.ages) << 3;
  for (let j: usize = 0; j < 4; j++) {
    const stage = stageOf(run, j);
    const u = stage.density + offset;
    const euler = scratch + (OWN * j + 5) * size;
    const least = heun
      ? storeMean(u, u, euler + size, run.ages)
      : storeMean(stage.next + offset, euler, euler, run.ages);
    if (least < tally.least) tally.least = least;
  }
}
