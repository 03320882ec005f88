import type { ScenarioData } from "@lotka/model";
import { Document, visit } from "yaml";

/** What a terminal would obey, or the reader would mend as a trace of pasting. */
const FRAGILE = /(?![ \n])[\p{Cc}\p{Cf}\p{Z}“”„«»‘’‚]/gu;

const escape = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A scenario as YAML that reads back to the same data. */
export function toYaml(scenario: ScenarioData): string {
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== "string") return;
      if (node.value.search(FRAGILE) >= 0 || /\n|^[\u2010-\u2014\u2212]/.test(node.value))
        node.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).replace(FRAGILE, escape);
}
