import { gunzipSync } from "node:zlib";

/** The CSV behind each figure of a page, as rows of cells. It takes no cell to be quoted. */
export const csvsOf = (html) =>
  [...html.matchAll(/data-csv="([^"]*)"/g)].map(([, data]) =>
    gunzipSync(Buffer.from(data, "base64"))
      .toString()
      .trimEnd()
      .split("\n")
      .map((line) => line.split(",")),
  );

/** The words of a page, as a reader meets them. */
export const wordsOf = (html) =>
  html
    .replace(/<(style|script)>[^]*?<\/\1>/g, "")
    .replace(/<[^>]*>|&nbsp;/g, " ")
    .replace(/\s+/g, " ");
