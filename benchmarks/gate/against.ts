import { packageRoot } from "@lotka/cli/package-root";
import { tell } from "@lotka/cli/terminal/print";
import { gatePasses } from "@lotka/harness/timing/compare-builds";
import type { Comparison } from "@lotka/harness/timing/document";
import type { Subject } from "@lotka/harness/verify/subject";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { choose } from "../choose.ts";
import { stamp } from "../stamp.ts";
import { bundle, checkOut, commitOf, output } from "./build-ref.ts";
import { corePins } from "../core-pins.ts";
import { gate, gateCases } from "./gate.ts";

const MAIN = "benchmarks/main.ts";

/** The cases of another checkout's gate. One from before the benchmarks has none. */
function casesOf(root: string): string[] {
  if (!existsSync(join(root, MAIN))) return [];
  return output([process.execPath, "--import", "tsx", MAIN, "--list", "--against", "HEAD"], root).split("\n");
}

/** Builds `ref`, and compares the bundle of this checkout with it. */
export async function against(
  ref: string,
  subjects: readonly Subject[],
  filters: readonly string[],
): Promise<Comparison> {
  const own = gateCases(subjects);
  const chosen = choose(Object.keys(own), filters);
  const commit = commitOf(ref);
  tell(`Building ${commit}`, "dim");
  const there = checkOut(commit);
  bundle(there);
  const dropped = filters.length > 0 ? [] : casesOf(there).filter((name) => !(name in own));
  const cases = await gate(
    { here: packageRoot, there, pin: corePins()[0] },
    Object.fromEntries(chosen.map((name) => [name, own[name]])),
    (name) => tell(`Timing ${name}`, "dim"),
  );
  cases.push(...dropped.map((name) => ({ name, verdict: "only there" as const })));
  return { ...stamp(), against: { ref, commit }, cases, passed: gatePasses(cases) };
}
