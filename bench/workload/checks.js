import assert from 'node:assert/strict';

// Plain comparisons: a deep one on every answer would take CPU away from the servers.

export function checkProduct(answer, expected) {
  assert.equal(answer?.slug, expected.slug);
  assert.equal(answer.name, expected.name);
  assert.equal(answer.variants.length, expected.variants.length);
  for (const { sku, price } of expected.variants) {
    const variant = answer.variants.find((candidate) => candidate.sku === sku);
    assert.equal(variant?.price, price);
    assert.equal(variant.inStock, true);
  }
}

/** In any order: unless asked to sort, Vendure keeps none within a page. */
export function checkPage(answers, expected) {
  assert.equal(answers.length, expected.length);
  const bySlug = new Map(answers.map((answer) => [answer.slug, answer]));
  for (const product of expected) checkProduct(bySlug.get(product.slug), product);
}

export function checkHits(hits, { word, count }, catalogue) {
  assert.equal(hits.length, count);
  assert.equal(new Set(hits.map((hit) => hit.slug)).size, count);
  for (const hit of hits) {
    const expected = catalogue.bySlug.get(hit.slug);
    assert.equal(hit.name, expected?.name);
    assert.equal(hit.lowestPrice, expected.variants[0].price);
    if (!hit.name.includes(word)) assert.fail(`"${hit.name}" is no result for "${word}".`);
  }
}
