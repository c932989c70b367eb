import assert from 'node:assert/strict';
import { commonWords, rareWords } from './catalogue.js';
import { checkHits, checkPage, checkProduct } from './checks.js';

const pageSize = 20;

function paging(choosePages) {
  return async (session) => {
    const listing = await session.listing();
    const pages = Array.from({ length: Math.floor(listing.length / pageSize) }, (_, page) => {
      const entries = listing.slice(page * pageSize, (page + 1) * pageSize);
      return {
        after: entries[0].after,
        products: entries.map(({ slug }) => session.catalogue.bySlug.get(slug)),
      };
    });
    const chosen = choosePages(pages);
    return async ({ pick }) => {
      const { after, products } = pick(chosen);
      checkPage(await session.shop.list({ after, size: pageSize }), products);
    };
  };
}

function searching(words) {
  return async ({ shop, catalogue }) => {
    const searches = words.map((word) => {
      const matches = catalogue.products.filter(({ name }) => name.includes(word));
      return { word, count: Math.min(matches.length, pageSize) };
    });
    return async ({ pick }) => {
      const search = pick(searches);
      checkHits(await shop.search({ word: search.word, size: pageSize }), search, catalogue);
    };
  };
}

/** A scenario gets ready, untimed, and returns the checked operation that each connection then repeats. */
export const reads = {
  list: paging((pages) => pages),
  firstPage: paging((pages) => pages.slice(0, 1)),
  deepPage: paging((pages) => pages.slice(-1)),
  search: searching(commonWords),
  rareWord: searching(rareWords),

  async product({ shop, catalogue }) {
    return async ({ pick }) => {
      const expected = pick(catalogue.products);
      const answer = await shop.product(expected.slug);
      checkProduct(answer, expected);
      assert.equal(answer.description, expected.description);
    };
  },
};
