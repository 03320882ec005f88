import { checkOrderOptions, observedOrder } from "@lotka/harness/order/observed-order";
import { InputError } from "@lotka/model";
import { basename } from "node:path";
import { presentConvergence } from "../converge/present-convergence.ts";
import { readOrderTable } from "../input/read-order-table.ts";
import { OutFolder } from "../output/out-folder.ts";
import type { OrderFlags } from "./flags.ts";

export async function orderCommand(
  file: string,
  { expect, dimension, out, json }: OrderFlags,
): Promise<number> {
  checkOrderOptions({ expect, dimension });
  const { levels, warnings } = readOrderTable(file, { dimension });
  let study;
  try {
    study = { ...observedOrder(levels, { expect }), title: basename(file), warnings };
  } catch (error) {
    throw error instanceof InputError ? new InputError({ file, message: error.message }) : error;
  }
  return presentConvergence(study, {
    json,
    folder: out === undefined ? undefined : new OutFolder(out, [file]),
  });
}
