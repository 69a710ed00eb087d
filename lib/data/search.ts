/**
 * The argument for `.or()` that finds `text`, whatever its case, in any of the columns.
 * It is a regular expression with each ASCII symbol spelled as its code, so nothing typed is syntax to
 * PostgREST or Postgres. (`ilike` has no way to look for an asterisk.)
 */
export function containsText(columns: string[], text: string): string {
  const literal = text.replace(/[^a-z\d\u0080-\uffff]/gi, (symbol) => {
    return `\\u${symbol.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return columns.map((column) => `${column}.imatch.${literal}`).join(',');
}
