/** Users' text stays text: control characters and direction overrides are shown, never obeyed. */
export function plain(text: string): string {
  return text.replace(
    /(?![\n\t])[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
