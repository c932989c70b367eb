import { must } from '../kernel/parse.js';
import { line } from '../values/text.js';
import { firstCharacters, plainLatin } from './accents.js';
import { catalogErrors } from './errors.js';

export const Slug = must(line(255), (slug) => !/[\s/\\?#%]|^\.+$/.test(slug), catalogErrors.slugInvalid);

/** `Crème Brûlée` gives `creme-brulee`. Other scripts stay as they are. It leaves room for a suffix. */
export function slugOf(name: string): string {
  const words = plainLatin(name)
    .replace(/['’]/g, '')
    .match(/[\p{Letter}\p{Number}][\p{Letter}\p{Number}\p{Mark}]*/gu);
  return firstCharacters(words?.join('-') ?? 'product', 100).replace(/-$/, '');
}
