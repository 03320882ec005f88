import { modelNames } from "@lotka/cli/models";
import { readFileSync, writeFileSync } from "node:fs";
import { withTables } from "./with-tables.ts";

for (const name of modelNames) {
  const page = new URL(`../../docs/${name}.md`, import.meta.url);
  writeFileSync(page, await withTables(name, readFileSync(page, "utf8")));
}
