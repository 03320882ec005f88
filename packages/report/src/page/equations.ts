import type { Model } from "@lotka/model";
import temml from "temml";
import { Markup, markup } from "./markup.ts";

/** A model's equations as MathML. TeX that does not parse is shown as it was written. */
export function equations(list: Model["equations"]): Markup {
  const items = list.map(({ tex, caption }) => {
    const math = new Markup(temml.renderToString(tex, { displayMode: true, throwOnError: false }));
    return markup`<div class="equation"><div class="scroll">${math}</div><p class="note">${caption}</p></div>`;
  });
  return markup`${items}`;
}
