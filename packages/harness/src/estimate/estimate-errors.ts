import { simulate, type Checked, type TaskOptions } from "@lotka/model";

export interface Estimate {
  errors: Record<string, number>;
  warnings: string[];
}

/** Error bars for the quantities in `summary`, from runs at a half and a quarter of the resolution. */
export async function estimateErrors(
  checked: Checked,
  summary: Readonly<Record<string, number>>,
  options: TaskOptions = {},
): Promise<Estimate> {
  const { axes } = checked.scheme.resolve(checked.scenario);
  const rows = [summary];
  try {
    for (const ratio of axes.length > 0 ? [2, 4] : []) {
      const set = Object.assign({}, ...axes.map((axis) => axis.set(Math.ceil(axis.count / ratio))));
      rows.push((await simulate(checked.with(set), { ...options, fields: false })).summary);
    }
  } catch {
    options.signal?.throwIfAborted();
    return { errors: {}, warnings: ["No error bars: the coarser runs failed. Use a finer grid."] };
  }
  const errors: Record<string, number> = {};
  for (const { name, kind, order = Infinity } of checked.model.outputs) {
    if (kind !== "quantity" || !(name in summary)) continue;
    const gain = 2 ** Math.min(order, ...axes.map((axis) => axis.order));
    const [fine, middle = fine, coarse = fine] = rows.map((row) => row[name] ?? NaN);
    const change = Math.max(Math.abs(fine - middle), Math.abs(middle - coarse) / gain);
    const bar = (3 * change) / (gain - 1) + 1e-13 * Math.abs(fine);
    if (Number.isFinite(bar)) errors[name] = bar;
  }
  return { errors, warnings: [] };
}
