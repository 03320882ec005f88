import type { SweepAxis, SweepPoint } from "@lotka/harness/sweep/document";
import { FORMAT, InputError, isMapping, withDefaults, type Model, type ScenarioData } from "@lotka/model";
import { createHash, randomBytes } from "node:crypto";
import { appendFileSync, createReadStream, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { isDeepStrictEqual } from "node:util";
import { writing, type OutFolder } from "../output/out-folder.ts";
import { SWEEP_MANIFEST } from "../output/save-scenario.ts";
import { mapTableFiles } from "../table-files.ts";
import { toJson } from "../terminal/print.ts";
import type { SweepTask } from "./sweep-job.ts";

/** What makes a sweep the same sweep. Tables stand by their content, so that the folder can move. */
interface Manifest extends SweepTask {
  readonly format: number;
  readonly axes: readonly SweepAxis[];
}

function firstDifference(a: unknown, b: unknown, key: string = ""): string | undefined {
  if (!isMapping(a) || !isMapping(b)) return isDeepStrictEqual(a, b) ? undefined : key;
  for (const name of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const found = firstDifference(a[name], b[name], key ? `${key}.${name}` : name);
    if (found !== undefined && found !== "title") return found;
  }
  return undefined;
}

function whyDifferent(model: Model, stored: unknown, wanted: Manifest): string | undefined {
  if (!isMapping(stored) || !isMapping(stored.scenario)) return `its ${SWEEP_MANIFEST} cannot be read`;
  if (stored.format !== FORMAT)
    return `it has format ${String(stored.format)}, and this version of lotka reads format ${FORMAT}`;
  if (stored.scenario.model !== model.name) return "it is of another model";
  if (stored.command !== wanted.command) return `its points come from ${String(stored.command)}`;
  if (stored.estimate !== wanted.estimate)
    return `it was run ${stored.estimate ? "with" : "without"} error bars`;
  if (!isDeepStrictEqual(stored.axes, wanted.axes)) return "it varies other keys or values";
  // A later version may have more keys: their defaults make no difference.
  const key = firstDifference(withDefaults(model.schema, stored.scenario), wanted.scenario);
  return key && `its scenario differs in ${key.replace(/\.file$/, ", a table")}`;
}

function parseOrSkip(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * The saved points of a sweep. Each process appends to a journal of its own, one line a point, so shards on
 * several machines need no lock, and a kill can spoil only the line being written.
 */
export class SweepFolder {
  readonly #journals: string;
  readonly #own: string;

  /** Claims the folder for this sweep, or refuses one that holds other results. */
  constructor(folder: OutFolder, model: Model, sweep: Omit<Manifest, "format">) {
    this.#journals = join(folder.path, "points");
    this.#own = join(this.#journals, `${randomBytes(6).toString("hex")}.jsonl`);
    const digest = (file: string): string =>
      `sha256:${createHash("sha256").update(readFileSync(file)).digest("hex")}`;
    const scenario: ScenarioData = mapTableFiles(sweep.scenario, digest);
    const text = toJson({ format: FORMAT, ...sweep, scenario });
    const path = join(folder.path, SWEEP_MANIFEST);
    const refuse = (what: string): never => {
      throw new InputError({
        file: folder.path,
        message: `already holds ${what}; choose another folder, or empty this one`,
      });
    };
    // Looked at before the manifest, which another shard writes before either of these.
    const used = ["result.json", "points"].some((name) => existsSync(join(folder.path, name)));
    if (!existsSync(path)) {
      if (used) refuse("other results");
      folder.create(SWEEP_MANIFEST, text);
    }
    const stored = parseOrSkip(writing(path, () => readFileSync(path, "utf8")));
    const difference = whyDifferent(model, stored, JSON.parse(text) as Manifest);
    if (difference) refuse(`another sweep (${difference})`);
    writing(this.#journals, () => mkdirSync(this.#journals, { recursive: true }));
  }

  /** The points that any process has finished, by index. */
  async read(): Promise<Map<number, SweepPoint>> {
    const points = new Map<number, SweepPoint>();
    for (const name of readdirSync(this.#journals).filter((file) => file.endsWith(".jsonl"))) {
      for await (const line of createInterface(createReadStream(join(this.#journals, name)))) {
        const entry = parseOrSkip(line);
        if (!isMapping(entry) || !isMapping(entry.set) || !(entry.summary || entry.error)) continue;
        const { index, ...point } = entry;
        if (typeof index === "number") points.set(index, point as unknown as SweepPoint);
      }
    }
    return points;
  }

  save(index: number, point: SweepPoint): void {
    writing(this.#own, () => appendFileSync(this.#own, `${JSON.stringify({ index, ...point })}\n`));
  }
}
