const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** What XML 1.0 forbids, and the controls that reorder the text around them. */
const UNPRINTABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu;

/** Text with each unprintable character replaced by the replacement character. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, "\ufffd");

/** Text that stays text inside an element or a quoted attribute, in HTML and in XML. */
export const escape = (text: string): string => printable(text).replace(/[&<>"']/g, (mark) => ENTITIES[mark]);

/** At most `length` characters, the last of them an ellipsis if any were cut. */
export const shorten = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;
