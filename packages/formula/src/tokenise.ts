import { FormulaError } from "./formula-error.ts";

export interface Token {
  readonly kind: "number" | "name" | "symbol";
  readonly text: string;
  /** Offset in the formula, from 0. */
  readonly at: number;
}

const pattern =
  /(?<space>[\s\u200b\u2060]+)|(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|(?<name>[\p{L}_][\p{L}\p{M}\d_₀-₉]*)|(?<raised>[⁺⁻]?[⁰¹²³⁴-⁹]+)|(?<symbol>\*\*|[<>=!]=|&&|\|\||[-+*/^<>?:(),≤≥≠])|./gsu;

const spellings = new Map(Object.entries({ "**": "^", "≤": "<=", "≥": ">=", "≠": "!=", π: "pi", ln: "log" }));

const advice: readonly (readonly [string, string])[] = [
  ["=", 'compare with "=="; a formula is only the right-hand side of an equation'],
  ["&", 'write "&&" for "and"'],
  ["|", 'write "||" for "or", and abs(x) for an absolute value'],
  ["%", "write mod(a, b) for a remainder, and 0.05 for 5%"],
  ["[]{}", "only round brackets group"],
  [";", "arguments are separated by commas"],
  ["#", "a comment needs a space before it, and stands outside quotes"],
  ["\\", "a formula is plain text, not LaTeX"],
  ["√", "write sqrt(x)"],
  ["!", 'write "x == 0" for "not x"'],
  ["\"'“”‘’", "a formula holds no quotes"],
];

export function faultAt(at: number, cause: string, remedy?: string): FormulaError {
  return new FormulaError(`${cause} at character ${at + 1}${remedy ? `: ${remedy}` : ""}`);
}

/** Splits a formula into tokens, in plain spelling whatever typography it was pasted with. */
export function tokenise(text: string): Token[] {
  const raisedPoint = /(?<=\d)·(?=\d)(?!10\s*(?:\^|\*\*|[⁺⁻⁰¹²³⁴-⁹]))/.exec(text);
  if (raisedPoint) {
    throw faultAt(raisedPoint.index, 'ambiguous "·"', 'write "." for a decimal point or "*" for a product');
  }
  const plain = text
    .replace(/[\u2010-\u2014\u2212\ufe63\uff0d]/g, "-")
    .replace(/[×·⋅∙∗]/g, "*")
    .replace(/[÷∕⁄]/g, "/")
    .replace(/ˆ/g, "^");
  const tokens: Token[] = [];
  for (const { 0: found, index: at, groups = {} } of plain.matchAll(pattern)) {
    if (groups.space) continue;
    if (groups.raised) {
      if (/^\s*(\^|\*\*|[⁺⁻⁰¹²³⁴-⁹·.])/.test(plain.slice(at + found.length))) {
        throw faultAt(at, "ambiguous superscript", 'write the power with "^" and brackets');
      }
      tokens.push({ kind: "symbol", text: "^", at });
      if (found.startsWith("⁻")) tokens.push({ kind: "symbol", text: "-", at });
      tokens.push({ kind: "number", text: found.replace(/[⁺⁻]/, "").normalize("NFKC"), at });
      continue;
    }
    const kind = (["number", "name", "symbol"] as const).find((group) => groups[group]);
    if (!kind) {
      const remedy =
        found === "." ? dotAdvice(plain.slice(at)) : advice.find(([set]) => set.includes(found))?.[1];
      throw faultAt(at, `unexpected ${show(found)}`, remedy);
    }
    tokens.push({ kind, text: spellings.get(found) ?? found, at });
  }
  return tokens;
}

/** A dot outside a number comes from another language, or from a file's name. */
function dotAdvice(rest: string): string | undefined {
  if (/^\.[*/^]/.test(rest)) return `write "${rest[1]}" without the dot`;
  if (/^\.(csv|tsv|txt|dat)$/i.test(rest)) return "measured data is given as {file: NAME}";
  return /^\.\p{L}/u.test(rest) ? "write a name without a prefix, as in exp(x)" : undefined;
}

function show(character: string): string {
  if (!/\p{C}/u.test(character)) return `"${character}"`;
  return `invisible character U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
