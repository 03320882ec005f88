import { InputError, type Fault } from "@lotka/model";
import { Composer, Lexer, LineCounter, Parser, type CST, type ParsedNode, type YAMLError } from "yaml";

export const MOST_LEVELS = 200;
export const TOO_DEEP = `the nesting is deeper than the limit of ${MOST_LEVELS} levels`;

const MOST_ERRORS = 10;

export interface Composed {
  readonly root: ParsedNode | null;
  readonly text: string;
  lineAt(offset: number): number;
}

/** The node tree of one YAML document. Throws its syntax errors, with their lines. */
export function compose(text: string): Composed {
  const counter = new LineCounter();
  const lineAt = (offset: number): number => counter.linePos(offset).line;
  const parser = new Parser(counter.addNewLine);
  const tokens: CST.Token[] = [];
  counter.addNewLine(0);
  // The composer recurses, so the depth is held while the tokens come.
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > MOST_LEVELS + 2)
      throw new InputError({ line: lineAt(parser.offset), message: TOO_DEEP });
    if (tokens.at(-1)?.type === "error") break;
  }
  tokens.push(...parser.end());

  // The library's check for duplicated keys takes quadratic time, and names neither the key nor its first line.
  const composer = new Composer({ schema: "core", uniqueKeys: false, resolveKnownTags: false });
  const [first, ...others] = withoutStacks(() => [...composer.compose(tokens, true, text.length)]);
  const problems = [first, ...others].flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED"),
  ]);
  const lines = problems.length > 0 ? text.split("\n") : [];
  const faults = new Map<number, Fault>();
  for (const problem of problems.slice(0, 10 * MOST_ERRORS)) {
    const line = lineAt(Math.min(problem.pos[0], text.trimEnd().length));
    const fault = unclosed(problem, lines, line) ?? {
      line,
      message: explain(problem, lines[line - 1] ?? ""),
    };
    if (!faults.has(fault.line)) faults.set(fault.line, fault);
    // What follows a slip in the indentation is only its echo.
    if (fault.message === UNEVEN || fault.message === MISALIGNED) break;
  }
  // One tab upsets the lines after it too.
  const tabs = [...faults.values()].filter(({ message }) => message === TAB);
  if (faults.size > 0)
    throw new InputError((tabs.length > 0 ? tabs : [...faults.values()]).slice(0, MOST_ERRORS));

  const [document, second] = [first, ...others].filter(
    ({ contents }) => contents && contents.range[1] > contents.range[0],
  );
  if (second) {
    throw new InputError({
      line: lineAt(second.range[0]),
      message: "a second document starts here; a file holds one scenario",
    });
  }
  return { root: document?.contents ?? null, text, lineAt };
}

/** A megabyte of junk makes errors by the hundred thousand, and their stacks cost seconds. */
function withoutStacks<T>(work: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

const TAB = "a tab is used to indent; YAML indents with spaces";
const UNEVEN = "the next line is indented further than this one; keys of one level start in the same column";
const MISALIGNED = "this key does not start in the same column as the others of its level";

/** The library notices an open bracket only at a later line. */
function unclosed(
  { message }: YAMLError,
  lines: readonly string[],
  line: number,
): { line: number; message: string } | undefined {
  const closing = /^Flow .* end with a ([}\]])/.exec(message)?.[1];
  if (!closing) return undefined;
  const opening = closing === "}" ? "{" : "[";
  const index = lines
    .slice(0, line)
    .findLastIndex((text) => text.split(opening).length > text.split(closing).length);
  if (index < 0) return undefined;
  return {
    line: index + 1,
    message: `a "${opening}" here is not closed, or the lines inside it are not indented`,
  };
}

function explain({ code, message }: YAMLError, line: string): string {
  const start = line.slice(0, 1000);
  if (code === "TAB_AS_INDENT" || /^ *\t/.test(start)) return TAB;
  if (code === "BLOCK_AS_IMPLICIT_KEY" && /: .*: /.test(start)) {
    return 'a value with ": " in it, such as a title or a choice c ? a : b, must be in quotes';
  }
  if (code === "BLOCK_AS_IMPLICIT_KEY") return UNEVEN;
  if (message.startsWith("All mapping items")) return MISALIGNED;
  if (/: +\|\S.*\|/.test(start)) return "write abs(x) for an absolute value";
  if (code === "BAD_DQ_ESCAPE")
    return "a backslash in double quotes starts an escape; use single quotes, or / in a path";
  if (code === "TAG_RESOLVE_FAILED")
    return "a value that starts with ! is a YAML tag, and scenarios have none";
  if (/^\s*[\w.]+(:\S|\s*=)/.test(start)) return 'write "key: value", with a colon and a space after it';
  return `this is not valid YAML: ${message.slice(0, 200)}`;
}
