import { type Cart, type CartLine, joinMessages } from 'tillwright/sdk';
import { el, find, row } from './dom.js';
import { client } from './shop.js';
import { text } from './texts.js';

let signingIn: Promise<unknown> | undefined;

/** A visitor becomes a guest with the first thing in the cart. Two quick clicks share one sign-in. */
async function signIn(): Promise<void> {
  if (client.tokens.get()) return;
  signingIn ??= client.signInAsGuest().finally(() => {
    signingIn = undefined;
  });
  await signingIn;
}

export async function addToCart(sku: string, problem: HTMLElement): Promise<void> {
  await signIn();
  const result = await client.addToCart({ sku, quantity: 1 });
  problem.textContent = joinMessages(result);
  if (result.ok) draw(result.value);
}

function line({ id, variant, quantity, total }: CartLine): HTMLElement {
  const name = [variant.product.name, ...variant.options.map(({ value }) => value)].join(', ');
  const onclick = (): Promise<void> => client.removeCartLine({ lineId: id }).then(showCart);
  const summary = row(`${quantity} × ${name}`, total.formatted);
  summary.append(el('button', { className: 'quiet', ariaLabel: text('remove'), onclick }, '×'));
  return el('li', {}, summary, el('small', { id: `stock-${variant.sku}`, role: 'alert' }));
}

function draw(cart: Cart | null): void {
  const isFilled = !!cart && cart.lines.length > 0;
  const content = isFilled
    ? [el('ul', {}, ...cart.lines.map(line)), row(text('subtotal'), cart.subtotal.formatted)]
    : [text('empty')];
  find('#cart').replaceChildren(...content);
  if (!find('#checkout').dataset.unpaid) find('#checkout').hidden = !isFilled;
}

export async function showCart(): Promise<void> {
  // When the sign-in has ended, the client drops its tokens, and the visitor starts afresh.
  const cart = client.tokens.get() && (await client.cart().catch(unlessSignedOut));
  draw(cart);
}

function unlessSignedOut(fault: unknown): null {
  if (client.tokens.get()) throw fault;
  return null;
}
