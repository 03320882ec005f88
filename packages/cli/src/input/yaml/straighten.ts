const START = String.raw`(?<=(?:^|[:,[{]|^\s{0,80}-)[^\S\n]{0,80})`;
const END = String.raw`(?=[^\S\n]*(?:$|[,:\]}#]))`;

// In order: what is left alone (a quoted value, a comment, a title), then each thing to mend.
const PATTERN = new RegExp(
  [
    String.raw`(?=["'])${START}(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*')`,
    String.raw`(?<!\S)#.*`,
    String.raw`^title: +(?=[^\s"'“”„«‘’‚]).*`,
    String.raw`(?=["“”„«])${START}["“”„«](?<double>[^"“”„«»\n]*)["“”»]${END}`,
    String.raw`(?=['‘’‚])${START}['‘’‚](?<single>[^'‘’‚\n]*)['‘’]${END}`,
    String.raw`(?<dash>[\u2010-\u2014\u2212])(?<=^\s{0,80}.)(?=\s)`,
    String.raw`(?<space>[\u00a0\u2000-\u200a\u202f\u3000])`,
    String.raw`(?<invisible>[\u200b\u200e\u200f\u2060])`,
  ].join("|"),
  "gm",
);

/** Turns the quotes, list dashes and spaces of a word processor into YAML's, and keeps every line in place. */
export function straighten(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text;
  return text.replace(
    PATTERN,
    (found: string, double?: string, single?: string, dash?: string, space?: string, invisible?: string) => {
      const quoted = double ?? single;
      if (quoted !== undefined) return `'${quoted.replaceAll("'", "''")}'`;
      return dash ? "-" : space ? " " : invisible ? "" : found;
    },
  );
}
