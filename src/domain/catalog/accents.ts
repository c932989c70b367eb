// Unicode does not take these apart into a letter and a mark.
const plainLetters: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
};

/** Lower case, with Latin letters as in ASCII. Other scripts keep their marks, which spell their words. */
export function plainLatin(text: string): string {
  return text
    .replace(/[™℠]/g, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(\p{Script=Latin})\p{Mark}+/gu, '$1')
    .replace(/[ßæœøđðþłħı]/g, (letter) => plainLetters[letter] ?? letter)
    .normalize('NFC');
}

// Accents, Hebrew and Arabic vowel signs, and what is invisible.
const optionalMarks = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\p{Default_Ignorable_Code_Point}/gu;

/** The form in which texts are compared: without case, and without the marks that people leave out. */
export function folded(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return plainLatin(text).normalize('NFD').replace(optionalMarks, '').replaceAll('ς', 'σ').normalize('NFC');
}

/** Never cuts a character in half. */
export function firstCharacters(text: string, count: number): string {
  return text.length <= count ? text : Array.from(text).slice(0, count).join('');
}
