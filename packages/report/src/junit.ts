import type { Check, VerifyResult } from "@lotka/harness";
import { markup, type Markup } from "./page/markup.ts";

function totals(checks: readonly Check[]): Markup {
  const failures = checks.filter(({ passed }) => !passed).length;
  const seconds = checks.reduce((sum, check) => sum + check.seconds, 0);
  return markup`tests="${checks.length}" failures="${failures}" errors="0" time="${seconds.toFixed(3)}"`;
}

function testCase(check: Check): Markup {
  const { model, kind, name, seconds, passed, command, failure = "failed" } = check;
  const attributes = markup`classname="${model}.${kind}" name="${name}" time="${seconds.toFixed(3)}"`;
  if (passed) return markup`    <testcase ${attributes}/>\n`;
  const scenario =
    check.kind === "property" && !failure.includes(check.scenario ?? "") ? check.scenario : undefined;
  const text = [check.description, failure, scenario, `To repeat it: ${command}`]
    .filter(Boolean)
    .join("\n\n");
  return markup`    <testcase ${attributes}>
      <failure type="${kind}" message="${failure.split("\n")[0]}">${text}</failure>
    </testcase>\n`;
}

/** The checks of a verification as JUnit XML, with a suite for each model. */
export function junitXml({ checks, seed, commit, date }: VerifyResult): string {
  const suites = [...new Set(checks.map(({ model }) => model))].map((model) => {
    const own = checks.filter((check) => check.model === model);
    return markup`  <testsuite name="${model}" ${totals(own)} timestamp="${date.slice(0, 19)}">
    <properties>
      <property name="seed" value="${seed}"/>${commit && markup`\n      <property name="commit" value="${commit}"/>`}
    </properties>
${own.map(testCase)}  </testsuite>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="lotka verify" ${totals(checks)}>
${suites}</testsuites>\n`.text;
}
