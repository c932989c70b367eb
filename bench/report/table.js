/** Three significant digits are more than a benchmark can promise. */
export const figure = (value, unit = '') =>
  value == null ? '' : value.toLocaleString('en-US', { maximumSignificantDigits: 3 }) + unit;

/** A Markdown table that also lines up in a terminal; nothing when there are no rows. */
export function table(header, rows) {
  if (rows.length === 0) return '';
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
