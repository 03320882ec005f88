import { expect, test } from "vitest";
import { csvChunks, jsonChunks } from "../../src/output/chunks.ts";

test("a column's name reaches a CSV file as neither a formula nor a terminal code", () => {
  expect([...csvChunks(["=A1", "drag\x1b[2J"], [[-1, 2]])].join("")).toBe("'=A1,drag\\u001b[2J\n-1,2\n");
});

test("JSON holds any title in printable characters", () => {
  const title = "a\x1b\x9b\u2028\u202e";
  const text = [...jsonChunks({ title })].join("");
  expect(text).toMatch(/^[ -~\n]*$/);
  expect(JSON.parse(text)).toEqual({ title });
});
