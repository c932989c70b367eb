import type { Product } from 'tillwright/sdk';
import { addToCart } from './cart.js';
import { el, find } from './dom.js';
import { client } from './shop.js';
import { text } from './texts.js';

function picture({ slug, images: [image] }: Product): Node {
  if (image) return el('img', { src: image.url, alt: image.alt ?? '' });
  const drawing = document.importNode(find<HTMLTemplateElement>('#drawing').content, true);
  drawing.querySelector('use')?.setAttribute('href', `/drawings.svg#${slug}`);
  return drawing;
}

function card(product: Product): HTMLElement {
  const choices = product.variants.map(({ sku, options, price }) =>
    el('option', { value: sku }, [price.formatted, ...options.map(({ value }) => value)].join(' · ')),
  );
  const choice = el('select', { ariaLabel: product.name, disabled: choices.length === 1 }, ...choices);
  const problem = el('small', { role: 'alert' });
  const add = el('button', { ariaLabel: text('add'), onclick: () => addToCart(choice.value, problem) }, '+');
  return el(
    'article',
    {},
    el('figure', {}, picture(product)),
    el('h3', {}, product.name),
    el('p', {}, product.description),
    el('div', { className: 'row' }, choice, add),
    problem,
  );
}

let latest = new AbortController();

/** A newer search aborts the one before it, so a slow answer never replaces a later one. */
export async function showProducts(): Promise<void> {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  const search = find<HTMLInputElement>('#search').value.trim() || undefined;
  try {
    const { nodes } = await client.products({ first: 24, filter: { search } }, { signal });
    find('#products').replaceChildren(...(nodes.length > 0 ? nodes.map(card) : [text('nothing')]));
  } catch (fault) {
    if (!signal.aborted) throw fault;
  }
}
