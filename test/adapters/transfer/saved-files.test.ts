import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { openCsvCatalog } from '../../../src/adapters/transfer/csv-catalog-reader.js';
import {
  guard,
  joinList,
  splitList,
  unguardCode,
  unguardProse,
} from '../../../src/adapters/transfer/spreadsheet-text.js';
import { read } from './read.js';

const clean =
  'Handle,Title,Body (HTML),Variant Price\ncup,Café cup,"One\nTwo",1234.50\njug,Jug 12" tall,,8.00\n';
const priced = (...prices) => ['Handle;Title;Variant Price', ...prices.map((price, i) => `p${i};P;${price}`)];
const pricesIn = ({ drafts }) => drafts.map(({ variants }) => variants[0].price);

describe('a file as people save it', () => {
  it.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${clean}`,
      'UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
      'UTF-16 without a mark': iconv.encode(clean, 'utf-16be'),
      'Windows-1252': iconv.encode(clean, 'windows-1252'),
      'semicolons and decimal commas': clean.replaceAll(',', ';').replaceAll('.', ','),
      tabs: clean.replaceAll(',', '\t'),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'a sign and thousands': clean.replace('1234.50', '"$1,234.50"'),
      'other headers': clean.replace('Handle,Title', ' HANDLE , title'),
      'a title and empty rows': `Spring range\n,,,\n${clean.replace('jug', '\n,,,\njug')}\n\n`,
      'a repeated header': clean.replace('jug', `${clean.split('\n')[0]}\njug`),
    }),
  )('reads the same with %s', async (_, content) => {
    const result = await read(content);
    expect(result).toEqual(await read(clean));
    expect(result.drafts[0]).toMatchObject({ name: 'Café cup', descriptionHtml: 'One\nTwo' });
    expect(pricesIn(result)).toEqual(['1234.50', '8.00']);
  });

  it('numbers rows as a spreadsheet does', async () => {
    const { problems } = await read(`Title row\n\n${clean}\nbad,Bad,,cheap`);
    expect(problems).toEqual([[7, 'Variant Price', 'CELL_NOT_A_NUMBER']]);
  });

  it.each([
    ['windows-1251', 'Чашка'],
    ['gbk', '茶杯'],
    ['cp949', '머그컵'],
  ])('reads %s only when it is named', async (encoding, name) => {
    const file = iconv.encode(`Handle,Title,Variant Price\ncup,${name},5`, encoding);
    expect((await read(file)).problems).toEqual([[null, null, 'ENCODING_UNCLEAR']]);
    expect((await read(file, { encoding })).drafts[0].name).toBe(name);
  });

  it('reads translated headers only when they are mapped', async () => {
    const file = ['ID,Nom,Stock,Tarif régulier', '7,Tasse,3,5'];
    expect((await read(file)).problems).toEqual([[1, null, 'HEADERS_UNKNOWN']]);
    const headerMap = [
      { from: 'Tarif régulier', to: 'Regular price' },
      { from: 'nom', to: 'Name' },
    ];
    expect((await read(file, { headerMap })).drafts).toMatchObject([
      { name: 'Tasse', variants: [{ regularPrice: '5' }] },
    ]);
    const mistyped = [headerMap[0], { from: 'Nom', to: 'Nmae' }];
    expect((await read(file, { headerMap: mistyped })).problems).toEqual([[1, null, 'HEADER_MAP_UNUSED']]);
  });

  it.each([
    ['', [null, null, 'FILE_EMPTY']],
    ['Handle,Title\n', [null, null, 'FILE_EMPTY']],
    ['PK\x03\x04', [null, null, 'FILE_NOT_CSV']],
    [Buffer.concat([Buffer.from(clean), Buffer.from([0xe9])]), [null, null, 'ENCODING_UNCLEAR']],
    ['Handle,Title\na,A\nb,"B\nc,C', [3, null, 'QUOTE_NOT_CLOSED']],
    ['Handle,Variant Price,Status\na,19,90,', [2, null, 'ROW_TOO_LONG']],
    ['Handle,Price,Variant Price\na,1,2', [1, 'Price', 'HEADER_REPEATED']],
    ['Handle,Titel,Preis,Status\na,A,2,active', [1, null, 'HEADERS_UNKNOWN']],
    ['Handle,Price,Notes\na,2,A', [1, null, 'COLUMNS_IGNORED']],
    ['Handle,Variant Barcode\na,4.00638E+12', [2, 'Variant Barcode', 'DIGITS_LOST']],
  ])('names what is wrong with %j', async (content, problem) => {
    expect((await read(content)).problems).toEqual([problem]);
  });

  it('refuses a file past the limit without reading it', async () => {
    const source = { size: 2 ** 30, bytes: () => expect.unreachable() };
    expect((await openCsvCatalog(source, {})).errors[0].error.code).toBe('FILE_TOO_LARGE');
  });
});

describe('numbers', () => {
  it.each([
    [
      ['1,234', '5.50'],
      ['1234', '5.50'],
    ],
    [
      ['1.234', '5,50'],
      ['1234', '5.50'],
    ],
    [
      ["1'234.5", '1 234,5', '1,23,456', '.5', '12,-', '3 USD'],
      ['1234.5', '1234.5', '123456', '0.5', '12', '3'],
    ],
  ])('reads %j', async (written, plain) => {
    expect(pricesIn(await read(priced(...written)))).toEqual(plain);
  });

  it.each([
    [['1,234', '5'], 'NUMBER_AMBIGUOUS'],
    [['1.200'], 'NUMBER_AMBIGUOUS'],
    [['1,234', '5,50', '5.50'], 'NUMBER_AMBIGUOUS'],
    [['1,2,3'], 'CELL_NOT_A_NUMBER'],
    [['5 EUR'], 'CURRENCY_MISMATCH'],
    [['€5'], 'CURRENCY_SIGN_DIFFERS'],
  ])('does not guess at %j', async (written, code) => {
    expect((await read(priced(...written))).problems).toEqual([[2, 'Variant Price', code]]);
  });

  it('takes three decimals in a currency that has them', async () => {
    expect(pricesIn(await read(priced('18.600'), { currency: 'KWD' }))).toEqual(['18.600']);
  });
});

it('reads back any text that it guarded or listed', () => {
  const text = fc.string({ unit: fc.constantFrom(..."'=+-@\\,a1"), minLength: 1 });
  fc.assert(
    fc.property(fc.array(text), (items) => {
      expect(items.map(guard).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
      expect(items.map(guard).map(unguardProse)).toEqual(items);
      expect(items.map(guard).map(unguardCode)).toEqual(items);
      expect(splitList(joinList(items))).toEqual(items);
    }),
    { seed: 1 },
  );
});
