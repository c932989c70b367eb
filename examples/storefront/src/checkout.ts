import {
  type CheckoutInput,
  errorsByField,
  errorsOf,
  type OrderBasics,
  type UserError,
} from 'tillwright/sdk';
import type { Forms } from 'tillwright/sdk/forms';
import { showCart } from './cart.js';
import { el, find, row } from './dom.js';
import { client } from './shop.js';
import { language, text } from './texts.js';

const form = find<HTMLFormElement>('#checkout');
const inputs = [...form.querySelectorAll('input')];
const value = (name: string): string => find<HTMLInputElement>(`[name="${name}"]`).value;
const loadForms = async (): Promise<Forms> =>
  (await import('tillwright/sdk/forms')).createForms({ ...(await client.shop()), locale: language });
let forms: Promise<Forms> | undefined;

function readForm(): CheckoutInput {
  const part = (name: string): string => value(`shippingAddress.${name}`);
  return {
    email: value('email') || null,
    discountCode: value('discountCode') || null,
    shippingAddress: {
      name: part('name'),
      street: part('street'),
      city: part('city'),
      region: part('region'),
      postalCode: part('postalCode'),
      country: part('country'),
    },
  };
}

function mark(input: HTMLInputElement, errors: readonly UserError[] = []): void {
  input.ariaInvalid = String(errors.length > 0);
  input.nextElementSibling?.replaceChildren(errors.map(({ message }) => message).join(' '));
}

/** Each error goes beside its field or its cart line, and the rest above the button. */
function showErrors(errors: readonly UserError[]): void {
  const byField = errorsByField(errors);
  for (const input of inputs) mark(input, byField[input.name]);
  for (const place of document.querySelectorAll('#cart small, #problems')) place.replaceChildren();
  for (const error of errors) {
    if (inputs.some(({ name }) => name === error.path.join('.'))) continue;
    const line = 'sku' in error ? document.getElementById(`stock-${error.sku}`) : null;
    (line ?? find('#problems')).append(`${error.message} `);
  }
}

/** The server's own rules, with no request. They load with the first field that is left. */
export async function checkField(input: HTMLInputElement): Promise<void> {
  forms ??= loadForms();
  mark(input, errorsByField(errorsOf((await forms).checkout(readForm())))[input.name]);
}

function showOrder({ number, lines, subtotal, discount, discountCode, total }: OrderBasics): void {
  find('#order').replaceChildren(
    el('h2', {}, text('thanks')),
    el('p', {}, `${text('order')} ${number}`),
    ...lines.map((line) => el('p', {}, `${line.quantity} × ${line.name}`)),
    row(text('subtotal'), subtotal.formatted),
    ...(discountCode ? [row(text('discount'), `−${discount.formatted}`)] : []),
    row(text('total'), total.formatted),
  );
}

/** After a decline the order stands, so the next press only pays. */
export async function buy(): Promise<void> {
  if (!form.dataset.unpaid) {
    const placed = await client.checkout(readForm());
    if (!placed.ok) return showErrors(placed.errors);
    form.dataset.unpaid = placed.value.number;
  }
  const paid = await client.payOrder({
    orderNumber: form.dataset.unpaid,
    method: { card: { token: value('card') } },
  });
  showErrors(errorsOf(paid));
  // An order that has expired meanwhile cannot be paid any more.
  if (paid.ok || paid.errors[0].code === 'ORDER_NOT_PAYABLE') delete form.dataset.unpaid;
  if (!paid.ok) return;
  showOrder(paid.value.order);
  await showCart();
}
