import { isMap, isScalar, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";

/** A comma that YAML took for a separator, though it belongs to the value before it. */
export interface SplitValue {
  /** The item that is only the rest of the one before. */
  readonly index: number;
  readonly offset: number;
  readonly message: string;
}

/** Finds decimal commas, as in {end: 0,5} or [0, 2,5], and unquoted formulas, as in {rate: max(0, a)}. */
export function splitValues(collection: YAMLMap.Parsed | YAMLSeq.Parsed, text: string): SplitValue[] {
  if (!collection.flow) return [];
  const starts: (ParsedNode | null)[] = isMap(collection)
    ? collection.items.map(({ key, value }) => (value === null ? key : null))
    : collection.items;
  const found = starts.flatMap((node, index) => {
    if (index === 0 || !isScalar(node) || node.type !== "PLAIN") return [];
    const [offset] = node.range;
    const whole = /(?<![\d.])(\d+),$/.exec(text.slice(Math.max(0, offset - 30), offset))?.[1];
    const fraction = /^\d+(?![\d.])/.exec(node.source)?.[0];
    if (node.source.split(")").length > node.source.split("(").length) {
      return { index, offset, message: "a formula with a comma in it must be in quotes inside { } or [ ]" };
    }
    if (!whole || !fraction) return [];
    const grouped = /^[1-9]\d{0,2},\d{3}$/.test(`${whole},${fraction}`);
    const remedy = `write ${whole}.${fraction}${grouped ? `, or ${whole}${fraction} if it separates thousands` : ""}`;
    return { index, offset, message: `decimal comma in "${whole},${fraction}"; ${remedy}` };
  });
  // [0,5] is a plain list of two. A decimal comma shows in a longer list that has other separators too.
  const source = text.slice(collection.range[0], collection.range[1]);
  return isMap(collection) || (starts.length > 2 && /,\s|;/.test(source)) ? found : [];
}
