import { joinSql, type Sql, sql } from '../sql.js';
import { isCorrectable, quoted, symbolsOf, type Term, termsOf } from './search-words.js';

const shortestCorrected = 4;
const shortestCorrectedTwice = 8;
const maxCorrectedTerms = 6;

export interface Search {
  /** Goes before the statement. */
  readonly with: Sql;
  readonly matches: Sql;
  readonly rank: Sql;
  /** The statement's text depends on this number alone. */
  readonly correctedTerms: number;
}

/**
 * Every term must match. Values sit in subqueries, where the planner cannot see them:
 * it then settles on one plan, through the indexes, and stops planning each search anew.
 */
export function searchFor(text: string, visible: Sql): Search {
  const terms = termsOf(text).filter(({ words }) => words.length > 0);
  const symbols = symbolsOf(text).map(quoted);
  const correctable = terms.filter(mayBeMistyped).slice(0, maxCorrectedTerms);
  const asTyped =
    terms.length > 0 ? terms.filter((term) => !correctable.includes(term)).map(queryOf) : symbols;
  const parts = joinSql(
    [sql`${asTyped}::text[]`, ...correctable.map((term) => corrected(term, visible))],
    ' || ',
  );
  const wholeWords = terms.flatMap(({ words, joined }) => (joined ? [...words, joined] : words)).map(quoted);

  return {
    // `ts_rank` weighs a query that is an `|` word by word, but one that is an `&` by the distance between words.
    with: sql`with wanted as materialized (
      select ('(' || nullif(array_to_string(parts, ') & ('), '') || ')')::tsquery as every_part,
        array_to_string(parts || ${noWord}::text, ' | ')::tsquery as any_part
      from (select ${parts} as parts offset 0) typed)`,
    matches: sql`search @@ (select every_part from wanted)`,
    // Whole words count twice, and of two equal matches the shorter name is the closer one.
    rank: sql`(ts_rank(search, (select any_part from wanted))::float8
      + ts_rank(search, (select ${[...wholeWords, ...symbols, noWord].join(' | ')}::tsquery))
      - length(name) * 1e-6::float8)`,
    correctedTerms: correctable.length,
  };
}

const noWord = quoted(' ');

/** A term's last word may be unfinished, unless a sign ends it: `100%` is not the start of `1000`. */
function queryOf({ text, words, joined }: Term): string {
  const prefix = /[\p{Punctuation}\p{Symbol}]$/u.test(text) ? '' : ':*';
  const apart = words.map(quoted).join(' & ') + prefix;
  return joined ? `${apart} | ${quoted(joined)}${prefix}` : apart;
}

/** Without the signs of ordinary writing, so that `t-shrit,` is corrected as well. */
function spellingOf({ text }: Term): string {
  return text.replace(/[-'’",.]/g, '');
}

function mayBeMistyped(term: Term): boolean {
  const spelling = spellingOf(term);
  return spelling.length >= shortestCorrected && isCorrectable(spelling);
}

/** The term and, only if no visible product has it, the known words that are nearly the same. */
function corrected(term: Term, visible: Sql): Sql {
  const text = spellingOf(term);
  const query = queryOf(term);
  const long = sql`(select ${text.length >= shortestCorrectedTwice ? text : null}::text)`;
  return sql`(
    with found as materialized (select from products where search @@ (select ${query}::tsquery) and ${visible})
    select concat_ws(' | ', ${query}::text, string_agg(quote_literal(word), ' | ')) from search_words
    where not exists (select from found) and (
      word like any((select ${oneEditAway(text)}::text[])::text[])
      or word % ${long} and levenshtein_less_equal(word, ${long}, 2) <= 2))`;
}

/** `like` patterns for a letter that is wrong, missing, extra or swapped. Similarity alone misses these in short words. */
function oneEditAway(word: string): string[] {
  const letters = Array.from(word);
  const edits = letters.flatMap((letter, index) => {
    const before = letters.slice(0, index).join('');
    const [next = '', ...rest] = letters.slice(index + 1);
    const edited = [`_${next}`, `_${letter}${next}`, next, next + letter];
    return edited.map((middle) => before + middle + rest.join(''));
  });
  return [...edits, `${word}_`];
}
