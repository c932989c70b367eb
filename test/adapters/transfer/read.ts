import { openCsvCatalog } from '../../../src/adapters/transfer/csv-catalog-reader.js';

/** Reads a whole file, in pieces small enough to cut through characters and line ends. */
export async function read(content, options = {}) {
  const bytes = Buffer.from(Array.isArray(content) ? content.join('\n') : content);
  const source = {
    size: bytes.length,
    async *bytes() {
      for (let at = 0; at < bytes.length; at += 37) yield bytes.subarray(at, at + 37);
    },
  };
  const defaults = { currency: 'USD', now: new Date('2030-06-15'), headerMap: [], encoding: null };
  const file = await openCsvCatalog(source, { ...defaults, ...options });
  const drafts = [];
  const problems = [...(file.ok ? file.value.warnings : file.errors)];
  for await (const reading of file.ok ? file.value.products() : []) {
    if (reading.draft) drafts.push(JSON.parse(JSON.stringify(reading.draft)));
    problems.push(...reading.problems);
  }
  return { drafts, problems: problems.map(({ row, column, error }) => [row, column, error.code]) };
}
