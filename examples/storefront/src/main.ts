import { showCart } from './cart.js';
import { showProducts } from './catalogue.js';
import { buy, checkField } from './checkout.js';
import { find } from './dom.js';
import { setLanguage } from './texts.js';

const languageSwitch = find<HTMLSelectElement>('#language');

async function showPage(): Promise<void> {
  setLanguage(languageSwitch.value);
  await Promise.all([showProducts(), showCart()]);
}

languageSwitch.onchange = showPage;
find('#search').oninput = showProducts;
for (const input of find('#checkout').querySelectorAll('input')) input.onchange = () => checkField(input);

// Leaving a field may show or clear an error, which would move the button away from under the pointer.
find('#buy').onmousedown = (event) => event.preventDefault();
find('#checkout').onsubmit = async (event) => {
  event.preventDefault();
  const button = find<HTMLButtonElement>('#buy');
  button.disabled = true;
  await buy().finally(() => {
    button.disabled = false;
  });
};

showPage();
