import { describe, expect, test } from "vitest";
import { modelNames } from "../packages/cli/src/models.ts";
import { loadSubject } from "../packages/cli/src/verify/load-subject.ts";
import { DEFAULT_SEED } from "../packages/cli/src/verify/verify.ts";
import { createLab } from "../packages/harness/src/verify/create-lab.ts";
import { runProperty } from "../packages/harness/src/verify/run-property.ts";

// Another seed than verify's by default, so that CI sees twice the cases.
const seed = Number(process.env.LOTKA_SEED ?? DEFAULT_SEED + 1);

for (const subject of await Promise.all(modelNames.map(loadSubject))) {
  describe(subject.model.name, () => {
    for (const property of subject.verification.properties) {
      test(`${property.name}: ${property.description}`, async () => {
        const { failure, scenario = "" } = await runProperty(property, () => createLab(subject), seed);
        const repeat = `lotka verify ${subject.model.name} --only ${property.name} --seed ${seed}`;
        expect(failure, `${repeat}\n${scenario}`).toBeUndefined();
      });
    }
  });
}
