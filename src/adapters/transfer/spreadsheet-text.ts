const formulaStart = /^[=+\-@\t\r]/;
// In prose an apostrophe may be meant, as in '90s. It is a spreadsheet's only before a formula or a bare number.
const guardedProse = /^'(?:[=+\-@\t\r']|[\d.,/ -]+$)/;

/** Keeps a spreadsheet from running the cell as a formula. Reading it back gives the same text. */
export function guard(text: string): string {
  return formulaStart.test(text) || text.startsWith("'") ? `'${text}` : text;
}

export function unguardProse(cell: string): string {
  return guardedProse.test(cell) ? cell.slice(1) : cell;
}

/** For SKUs, barcodes and numbers, which people also protect as `="007"`. */
export function unguardCode(cell: string): string {
  return cell.replace(/^'|^="(.*)"$/, '$1');
}

/** A list within a cell, in which `\,` is a comma that does not separate. */
export function splitList(cell: string): string[] {
  return cell
    .split(/(?<!\\),/)
    .map((item) => item.replaceAll('\\,', ',').trim())
    .filter(Boolean);
}

export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replaceAll(',', '\\,').replace(/\\$/, '\\ ')).join(', ');
}
