export type Mark = "." | ",";

export interface Numeral {
  readonly value: number;
  /** The mark that this cell proves to be the decimal one. */
  readonly decimal?: Mark;
  /** The mark of a cell like 1,234, whose `value` takes it as decimal though it may separate thousands. */
  readonly doubtful?: Mark;
  /** The mark that this cell proves to separate thousands. */
  readonly grouping?: Mark;
}

const GAP =
  /^(|n\/?a|n\.[ad]\.?|n\/?d|<na>|[-+]?nan|nat|null|none|nil|missing|[-\u2010-\u2014\u2212]+|[.?]|#n\/?[av]|#[a-z/0]+[!?])$/i;

/** Whether a cell says that there is no value. */
export function isGap(cell: string): boolean {
  return GAP.test(cell);
}

/** A finite number in any of the usual spellings, or undefined. */
export function readNumber(cell: string): Numeral | undefined {
  if (cell.length > 400) return undefined;
  const numeral = ungrouped(cell) ?? respelled(cell);
  return numeral && Number.isFinite(numeral.value) ? numeral : undefined;
}

function ungrouped(text: string): Numeral | undefined {
  if (/^[-+]?\d+(e[-+]?\d+)?$/i.test(text)) return { value: Number(text) };
  if (!/^[-+]?(\d+[.,]\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text)) return undefined;
  const mark = text.includes(",") ? "," : ".";
  const value = Number(mark === "," ? text.replace(",", ".") : text);
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? { value, doubtful: mark } : { value, decimal: mark };
}

function respelled(cell: string): Numeral | undefined {
  const text = cell
    .replace(/[\u2010-\u2014\u2212\ufe63\uff0d]/g, "-")
    .replace(/[０-９．]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?<=[\d.])d(?=[-+]?\d+$)/i, "e")
    .replace(/\s?[×x*·]\s?10\^([-+]?\d+)$/, "e$1");
  const grouped = /^([-+]?[1-9]\d{0,2}(?:([.,'’\s])\d{3})(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/.exec(text);
  const simple = ungrouped(text);
  if (simple || !grouped) return simple;
  const [, whole, separator, decimal, fraction = "0"] = grouped;
  const value = Number(`${whole.replaceAll(separator, "")}.${fraction}`);
  if (separator === "." || separator === ",")
    return { value, grouping: separator, decimal: otherMark(separator) };
  return { value, decimal: decimal as Mark | undefined };
}

export function otherMark(mark: Mark): Mark {
  return mark === "." ? "," : ".";
}
