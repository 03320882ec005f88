import type { Check, VerifyResult } from "@lotka/harness";
import type { BenchResult } from "@lotka/harness/timing/document";
import { markup, type Content } from "../page/markup.ts";
import { dateTime } from "../page/numbers.ts";
import { slug } from "../page/parts.ts";

/** What the pages of one report are made from. */
export interface Site {
  readonly verification: VerifyResult;
  readonly bench?: BenchResult;
}

export const OVERVIEW = "index.html";
export const CLAIMS = "claims.html";
export const BENCHMARKS = "benchmarks.html";

export const modelFile = (model: string): string => `${slug(model)}.html`;

export const checkId = ({ model, kind, name }: Check): string => slug(`${model} ${kind} ${name}`);

export const checkLink = (check: Check): string =>
  `${check.kind === "claim" ? CLAIMS : modelFile(check.model)}#${checkId(check)}`;

/** The top bar and the footer of the page `file`. */
export function surround({ verification, bench }: Site, file: string): { bar: Content; footer: Content } {
  const { models, version, commit, seed, date } = verification;
  const pages = [
    [OVERVIEW, "overview"],
    ...models.map(({ name }) => [modelFile(name), name]),
    [CLAIMS, "claims"],
    ...(bench ? [[BENCHMARKS, "benchmarks"]] : []),
  ];
  return {
    bar: pages.map(
      ([href, text]) => markup`<a href="${href}"${href === file && markup` aria-current="page"`}>${text}</a>`,
    ),
    footer: `Verification of lotka ${version}${commit ? `, commit ${commit}` : ""}, with seed ${seed}, on ${dateTime(date)}. Every number is in verify.json.`,
  };
}
