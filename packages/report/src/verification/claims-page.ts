import type { ClaimCheck, ClaimVerdict, ModelReport, Note } from "@lotka/harness";
import { markup, type Content } from "../page/markup.ts";
import { NONE } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import { entry, link, note, outcome, section, slug, status } from "../page/parts.ts";
import { table, type Column } from "../page/table.ts";
import { evidenceOf, failureOf, repeat } from "./checks.ts";
import { measurementTable } from "./measurement-table.ts";
import { checkId, CLAIMS, surround, type Site } from "./site.ts";

const VERDICTS: readonly ClaimVerdict[] = ["reproduced", "in part", "corrected", "not reproducible"];

/** A verdict is on the paper, not on our code, so it does not take the signs of passing and failing. */
export const claimVerdict = (verdict: ClaimVerdict): Content =>
  markup`<span class="verdict ${slug(verdict)}">${verdict}</span>`;

/** The claims of each paper, counted by verdict. */
export function verdictTable({ verification: { models, checks } }: Site): Content {
  const columns = VERDICTS.map((verdict): Column<ModelReport> => ({
    head: verdict[0].toUpperCase() + verdict.slice(1),
    kind: "number",
    cell: ({ name }) =>
      evidenceOf(checks, name).claims.filter((claim) => claim.passed && claim.verdict === verdict).length ||
      NONE,
  }));
  const failures = ({ name }: ModelReport): number =>
    evidenceOf(checks, name).claims.filter(({ passed }) => !passed).length;
  return table(models, [
    { head: "Model", cell: ({ name }) => link(`${CLAIMS}#${slug(name)}`, name) },
    ...columns,
    models.some(failures) && {
      head: "Check failed",
      kind: "number",
      cell: (model) => (failures(model) ? status("bad", failures(model)) : NONE),
    },
    { head: "Notes", kind: "optional number", cell: ({ notes }) => notes.length || NONE },
  ]);
}

const said = ({ statement, verdict, finding }: Note): Content =>
  markup`<p class="statement">${statement}</p><p>${claimVerdict(verdict)} ${finding}</p>`;

const claimEntry = (claim: ClaimCheck): Content =>
  entry(checkId(claim), [claim.name, " ", outcome(claim.passed)], said(claim), [
    failureOf(claim),
    measurementTable(claim.measurements),
    repeat(claim),
  ]);

/** The ledger: what each paper states, and what our solvers measure. */
export function claimsPage(site: Site): string {
  const { models, checks } = site.verification;
  const sections = models.map(({ name, citation, notes }) =>
    section(
      name,
      note(citation),
      evidenceOf(checks, name).claims.map(claimEntry),
      notes.length > 0 && [
        markup`<h3 class="part">Notes from reading, which are not checks</h3>`,
        markup`<div class="notes">${notes.map((item) => markup`<div>${said(item)}</div>`)}</div>`,
      ],
    ),
  );
  return page({
    title: "The papers’ claims",
    ...surround(site, CLAIMS),
    body: [
      markup`<p class="lead">Each statement that has a number is put to an experiment on our solvers, on every commit.</p>`,
      markup`<p>The statements are in our words. The verdict is on the statement; a check passes when the numbers bear that verdict out,
so a corrected claim passes when its correction holds. Each finding says which parameters are ours.</p>`,
      verdictTable(site),
      sections,
    ],
  });
}
