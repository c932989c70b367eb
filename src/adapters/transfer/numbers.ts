export type DecimalMark = '.' | ',';

/** A number as someone wrote it. Only one such as `1,234` has two different readings. */
export interface WrittenNumber {
  /** In plain notation, for each decimal mark under which it makes sense. */
  readonly readings: Readonly<Record<DecimalMark, string | undefined>>;
  /** The currency sign or code beside it, if any. */
  readonly unit: string;
}

// `99¢` is not 99 of anything that a shop keeps its prices in.
const unit = String.raw`(?:[A-Z]{0,3}(?!¢)\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|Rp|RM|R|lei|円|元|đ|руб\.?)`;
const shape = new RegExp(
  String.raw`^([-+]?)\s*(${unit})?\s*(-?)([\d.,](?:[\d.,'’\s]*\d)?)(?:[.,]-{1,2})?\s*(${unit})?$`,
  'u',
);
const notations: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
};

export function readNumber(text: string): WrittenNumber | undefined {
  if (text.length > 60) return undefined;
  const [, sign, before, innerSign, digits, after] =
    shape.exec(text.normalize('NFKC').replace('−', '-')) ?? [];
  if (!digits) return undefined;
  const under = (mark: DecimalMark): string | undefined => {
    const [matched, whole = '', fraction] = notations[mark].exec(digits) ?? [];
    if (!matched) return undefined;
    const minus = sign === '-' || innerSign ? '-' : '';
    return `${minus}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}`;
  };
  const readings = { '.': under('.'), ',': under(',') };
  return readings['.'] || readings[','] ? { readings, unit: after ?? before ?? '' } : undefined;
}

/** The decimal mark that a number gives away, as `19,90` does and `1,234` does not. */
export function markShownBy({ readings }: WrittenNumber): DecimalMark | undefined {
  if (readings['.'] && readings[',']) return undefined;
  return readings['.'] ? '.' : ',';
}

/** Undefined when it depends on a decimal mark that is not known. */
export function plainNotation(
  { readings }: WrittenNumber,
  mark: DecimalMark | undefined,
): string | undefined {
  const { '.': point, ',': comma } = readings;
  if (!point || !comma || point === comma) return point ?? comma;
  return mark && readings[mark];
}

/** Whether a sign such as `€` can stand for the currency. Letters such as `kr` are not judged. */
export function signFits(sign: string, currency: string): boolean {
  const symbol = /\p{Sc}/u.exec(sign)?.[0];
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  });
  return !symbol || format.format(0).includes(symbol);
}
