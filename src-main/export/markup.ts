/** Characters that XML 1.0 cannot hold, even escaped, become the replacement character. */
export function xmlSafe(text: string): string {
  return text.replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For the content of an element or a double-quoted attribute, in HTML or SVG. */
export function escapeMarkup(text: string): string {
  return xmlSafe(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
