import { InputError, isMapping, type Fault } from "@lotka/model";
import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from "yaml";
import { compose, MOST_LEVELS, TOO_DEEP } from "./compose.ts";
import { splitValues } from "./split-values.ts";
import { straighten } from "./straighten.ts";

export interface YamlData {
  readonly value: unknown;
  /** Faults that leave the rest of the value fit to be checked. */
  readonly faults: readonly Fault[];
  /** The line of each key of a mapping in `value`. */
  readonly lines: WeakMap<object, ReadonlyMap<string, number>>;
}

interface Anchor {
  readonly value: unknown;
  readonly size: number;
  readonly height: number;
}

const MOST_CHARACTERS = 1e6;
const MOST_FAULTS = 100;

/** Keys whose text is the user's own, down to its dashes. */
const VERBATIM = /^((scenario\.)?title|.*\.file|.*\.column)$/;

/** Plain data from YAML or JSON. `key` is the dotted key that the text is the value of, if any. */
export function readYaml(source: string, key: string = ""): YamlData {
  const { root, text, lineAt } = compose(straighten(source));
  const faults: Fault[] = [];
  const lines = new WeakMap<object, Map<string, number>>();
  const anchors = new Map<string, Anchor>();
  let size = 0;
  let deepest = 0;

  const fault = (offset: number, at: string, message: string): Fault => {
    return { line: lineAt(offset), key: at.slice(0, 200) || undefined, message };
  };
  const note = (found: Fault): void => void (faults.length < MOST_FAULTS && faults.push(found));

  function read(node: ParsedNode | null, at: string, depth: number): unknown {
    if (node === null) return null;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      const refuse = (message: string): never => {
        throw new InputError(fault(node.range[0], at, message));
      };
      if (!anchor)
        return refuse(
          "a value that starts with * is an alias, but no finished anchor of this name is above it",
        );
      size += anchor.size;
      deepest = Math.max(deepest, depth + anchor.height);
      if (size > MOST_CHARACTERS)
        refuse("with its aliases expanded, the file is larger than the limit of 1 MB");
      if (deepest > MOST_LEVELS) refuse(`with its aliases expanded, ${TOO_DEEP}`);
      return anchor.value;
    }
    const before = { size, deepest };
    deepest = depth;
    size += 1 + (isScalar(node) ? node.source.length : 0);
    const value = isScalar(node) ? scalar(node, at) : collection(node, at, depth + 1);
    if (node.anchor) anchors.set(node.anchor, { value, size: size - before.size, height: deepest - depth });
    deepest = Math.max(deepest, before.deepest);
    return value;
  }

  function collection(node: YAMLMap.Parsed | YAMLSeq.Parsed, at: string, depth: number): unknown {
    const under = (name: string | number): string => (at ? `${at.slice(0, 200)}.${name}` : String(name));
    const splits = new Map(splitValues(node, text).map((split) => [split.index, split]));
    if (!isMap(node)) {
      for (const { offset, message } of splits.values()) note(fault(offset, at, message));
      return node.items.map((item, index) => read(item, under(index), depth));
    }
    const entries = new Map<string, unknown>();
    const inherited = new Map<string, unknown>();
    const keyLines = new Map<string, number>();
    let name = "";
    node.items.forEach((pair, index) => {
      const split = splits.get(index);
      if (split) return note(fault(split.offset, under(name), split.message));
      const [offset] = (pair.key ?? node).range;
      const written = read(pair.key, "", depth);
      if (typeof written === "object") return note(fault(offset, at, "a key must be a name"));
      name = String(written);
      const value = read(pair.value, under(name), depth);
      if (name === "<<" && [value].flat().every(isMapping)) {
        for (const merged of [value].flat().reverse())
          Object.entries(merged as object).forEach(([k, v]) => inherited.set(k, v));
      } else if (entries.has(name)) {
        note(fault(offset, under(name), `duplicated key: it is already given on line ${keyLines.get(name)}`));
      } else {
        entries.set(name, value);
        keyLines.set(name, lineAt(offset));
      }
    });
    const mapping = Object.fromEntries([...inherited, ...entries]);
    lines.set(mapping, keyLines);
    return mapping;
  }

  return { value: read(root, key, 0), faults, lines };
}

function scalar({ value, source, type }: Scalar.Parsed, at: string): unknown {
  if (VERBATIM.test(at))
    return (typeof value === "number" || typeof value === "boolean") &&
      !/^(constants|definitions)\.\w+$/.test(at)
      ? source
      : value;
  if (typeof value !== "string") return value;
  const plain = value.replace(/[\u2010-\u2014\u2212]/g, "-");
  const isNumber = type === "PLAIN" && /^-?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain);
  return isNumber ? Number(plain) : plain;
}
