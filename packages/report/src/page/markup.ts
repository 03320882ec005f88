import { escape } from "./escape.ts";

/** Finished markup. Any other value that enters a page is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  return content === false || content === null || content === undefined ? "" : escape(String(content));
}

/** A template whose values are escaped. Lists are joined; false, null and undefined leave nothing. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}

export const joined = (items: readonly Content[], separator: Content): Markup =>
  markup`${items.map((item, index) => [index > 0 && separator, item])}`;
