import { writeFileSync } from "node:fs";
import { scenarioSchema } from "./scenario-schema.ts";

writeFileSync(new URL("../scenario.schema.json", import.meta.url), await scenarioSchema());
