import iconv from 'iconv-lite';
import type { ValidationError } from '../../domain/kernel/errors.js';
import { failure, type Result, success } from '../../domain/kernel/result.js';
import { transferErrors } from '../../domain/transfer/errors.js';
import type { FileSource } from '../../services/transfer/files.js';

// Zip (and so .xlsx and .ods), .xls, gzip and PDF.
const binaryStart = /^(504b0304|d0cf11e0|1f8b|25504446)/;

// What other code pages look like as Windows-1252: unassigned bytes, runs of accents and signs, signs inside words.
const notWestern =
  /\uFFFD|(?=[¡-¿]{0,3}[À-ÿ])[¡-ÿ]{4}|(?:[ƒ‚][^\s\d]){3}|[a-z][ŽŠŸ‡ˆ‰ƒ]|\p{L}[¹³±¶¿¼¾¥¤§]\p{Ll}/u;

/** The file's text, piece by piece, without a byte-order mark. */
export async function* decode(source: FileSource, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const bytes of source.bytes()) yield decoder.write(Buffer.from(bytes));
  yield decoder.end() ?? '';
}

export async function detectEncoding(
  source: FileSource,
  named: string | null,
): Promise<Result<string, ValidationError>> {
  const start = await startOf(source);
  if (binaryStart.test(start)) return failure(transferErrors.fileNotCsv());
  if (named !== null) {
    const unknown = transferErrors.encodingUnknown({ encoding: named });
    return iconv.encodingExists(named) ? success(named) : failure(unknown);
  }
  if (/^(fffe0000|0000feff)/.test(start)) return success('utf-32');
  if (/^(fffe|..00..00)/.test(start)) return success('utf-16le');
  if (/^(feff|00..00..)/.test(start)) return success('utf-16be');
  if (await isUtf8(source)) return success('utf-8');

  // Valid sequences among the invalid ones mean UTF-8 that is damaged, or mixed with something else.
  const doubt = (await find(source, 'utf-8', /[\u00a0-\u017f\u2010-\u20ac]/))
    ? await find(source, 'utf-8', /\uFFFD/)
    : await find(source, 'windows-1252', notWestern);
  return doubt ? failure(transferErrors.encodingUnclear({ text: doubt })) : success('windows-1252');
}

async function startOf(source: FileSource): Promise<string> {
  for await (const bytes of source.bytes()) return Buffer.from(bytes.subarray(0, 4)).toString('hex');
  return '';
}

async function isUtf8(source: FileSource): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const bytes of source.bytes()) decoder.decode(bytes, { stream: true });
    decoder.decode();
    return true;
  } catch (thrown) {
    if (thrown instanceof TypeError) return false;
    throw thrown;
  }
}

/** The text around the first match. */
async function find(source: FileSource, encoding: string, pattern: RegExp): Promise<string | undefined> {
  for await (const text of decode(source, encoding)) {
    const at = text.search(pattern);
    if (at >= 0) return text.slice(Math.max(0, at - 15), at + 15).replace(/\p{Control}+/gu, ' ');
  }
  return undefined;
}
