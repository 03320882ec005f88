/** A fault in the text of a formula. The message names the cause; the caller adds the file and key. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
}
