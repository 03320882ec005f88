import { FormulaError } from "./formula-error.ts";
import { functions } from "./functions.ts";
import { maxDepth, tooDeep } from "./limits.ts";
import { faultAt, type Token } from "./tokenise.ts";

interface Bracket {
  readonly at: number;
  readonly callee?: Token;
  readonly commas: { readonly index: number; readonly decimal: boolean }[];
  /** Each "?" that still waits for its ":". */
  readonly questions: Token[];
  /** Levels opened inside this bracket by choices, and by the current run of signs and powers. */
  choices: number;
  powers: number;
}

/**
 * Checks the order of the tokens, because jsep lets much through (`max(1 2)`, `1,`), says little about
 * the rest and recurses without bound. Returns how many levels deep each token lies.
 */
export function checkSyntax(tokens: readonly Token[]): number[] {
  if (tokens.length === 0) throw new FormulaError("the formula is empty");
  const open = (at: number, callee?: Token): Bracket => {
    return { at, callee, commas: [], questions: [], choices: 0, powers: 0 };
  };
  const brackets = [open(0)];
  let wantsValue = true;
  const depths = tokens.map((token, index) => {
    const { text, at } = token;
    const previous = tokens[index - 1];
    const inner = brackets[brackets.length - 1];
    if (text === "(" && previous?.kind === "name") {
      brackets.push(open(at, previous));
      wantsValue = true;
    } else if (token.kind !== "symbol" || text === "(") {
      if (!wantsValue) throw missingOperator(previous, token);
      if (text === "(") brackets.push(open(at));
      else wantsValue = false;
    } else if (wantsValue) {
      if (text !== "-" && text !== "+") throw faultAt(at, `a value is missing before "${text}"`);
      if (previous?.text === "-" || previous?.text === "+") inner.powers++;
    } else if (text === ")") {
      if (brackets.length === 1) throw faultAt(at, 'unmatched ")"');
      checkChoices(inner);
      checkArguments(inner, tokens);
      brackets.pop();
    } else {
      readOperator(inner, tokens, index);
      wantsValue = true;
    }
    const depth = brackets.reduce((sum, bracket) => sum + 1 + bracket.choices + bracket.powers, -1);
    if (depth > maxDepth) throw tooDeep();
    return depth;
  });
  const last = tokens[tokens.length - 1];
  if (wantsValue) throw faultAt(last.at, `a value is missing after "${last.text}"`);
  if (brackets.length > 1) throw faultAt(brackets[brackets.length - 1].at, 'unclosed "("');
  checkChoices(brackets[0]);
  return depths;
}

function readOperator(inner: Bracket, tokens: readonly Token[], index: number): void {
  const token = tokens[index];
  inner.powers = token.text === "^" ? inner.powers + 1 : 0;
  if (token.text === "?") {
    inner.questions.push(token);
    inner.choices++;
  } else if (token.text === ":") {
    if (!inner.questions.pop()) throw faultAt(token.at, '":" without "?"', "a choice is test ? a : b");
  } else if (token.text === ",") {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const decimal =
      /^\d+$/.test(before.text) &&
      /^\d+(e|$)/i.test(after?.text ?? "") &&
      after.at === before.at + before.text.length + 1;
    if (decimal && (!inner.callee || inner.questions.length > 0)) throw decimalComma(tokens, index);
    if (!inner.callee)
      throw faultAt(token.at, 'unexpected ","', "commas only separate a function's arguments");
    checkChoices(inner);
    inner.choices = 0;
    inner.commas.push({ index, decimal });
  }
}

function checkChoices({ questions }: Bracket): void {
  if (questions.length > 0) throw faultAt(questions[0].at, '"?" without ":"', "a choice is test ? a : b");
}

function checkArguments({ callee, commas }: Bracket, tokens: readonly Token[]): void {
  const arity = functions.get(callee?.text ?? "")?.arity;
  const count = commas.length + 1;
  if (!callee || arity === undefined || count === arity) return;
  const takesMore = callee.text === "min" || callee.text === "max";
  // In max(x, 0,5) the spacing shows that the two commas mean different things.
  const spaced = commas.some(({ index }) => tokens[index + 1].at > tokens[index].at + 1);
  const decimal = commas.find((comma) => comma.decimal);
  if (decimal && (!takesMore || spaced)) throw decimalComma(tokens, decimal.index);
  if (takesMore && count > arity) return;
  const wanted = takesMore ? "2 or more arguments" : arity === 1 ? "1 argument" : `${arity} arguments`;
  throw faultAt(callee.at, `${callee.text} takes ${wanted} but has ${count}`);
}

function decimalComma(tokens: readonly Token[], index: number): FormulaError {
  const [whole, fraction] = [tokens[index - 1].text, tokens[index + 1].text];
  const remedy =
    fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole)
      ? `write ${whole}.${fraction}, or ${whole}${fraction} if it separates thousands`
      : `write ${whole}.${fraction}`;
  return faultAt(tokens[index].at, `decimal comma in "${whole},${fraction}"`, remedy);
}

function missingOperator(previous: Token, token: Token): FormulaError {
  const [left, right] = [previous.text, token.text];
  const cause = `an operator is missing between "${left}" and "${right}"`;
  if (functions.has(left)) return faultAt(previous.at, `${left} needs brackets`, `write ${left}(${right})`);
  if (/^(and|or)$/i.test(right)) {
    return faultAt(token.at, `unexpected "${right}"`, 'write "&&" for "and" and "||" for "or"');
  }
  if (previous.kind === "number" && token.kind === "number") {
    return faultAt(token.at, cause, "a number has no spaces and at most one decimal point");
  }
  if ([left, right].some((word) => /^(if|then|else)$/.test(word))) {
    return faultAt(token.at, cause, "a choice is test ? a : b");
  }
  if (previous.kind === "number" && /^(_\d+|[eEdD]\d*)$/.test(right)) {
    return faultAt(
      token.at,
      cause,
      `write a number as 1000 or 1e3, and a multiplication as ${left}*${right}`,
    );
  }
  const product = `${left === ")" ? "(...)" : left}*${right === "(" ? "(...)" : right}`;
  const maybeUnit =
    previous.kind === "number" && token.kind === "name" && token.at > previous.at + left.length;
  return faultAt(
    token.at,
    cause,
    `write ${product} for a multiplication${maybeUnit ? ", and no units" : ""}`,
  );
}
