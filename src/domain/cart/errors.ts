import { EmptyCartError, NotFoundError, UnavailableItemError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const cartErrors = defineErrors({
  notForSale: rule(NotFoundError, {
    en: 'Nothing is for sale under the SKU {sku}.',
    de: 'Unter der SKU {sku} wird nichts verkauft.',
    fr: 'Aucun article n’est en vente sous la référence {sku}.',
    es: 'No hay nada a la venta con el SKU {sku}.',
  }),
  cartLineNotFound: rule(NotFoundError, {
    en: 'Your cart has no such line.',
    de: 'Diese Position ist nicht in Ihrem Warenkorb.',
    fr: 'Cette ligne ne figure pas dans votre panier.',
    es: 'Esa línea no está en su carrito.',
  }),
  cartFull: rule(ValidationError, {
    en: 'A cart holds at most {max, number} different items.',
    de: 'Ein Warenkorb fasst höchstens {max, number} verschiedene Artikel.',
    fr: 'Un panier contient au plus {max, number} articles différents.',
    es: 'Un carrito admite como máximo {max, number} artículos distintos.',
  }),
  cartLineTooLarge: rule(ValidationError, {
    en: 'A cart holds at most {max, number} of one item.',
    de: 'Ein Warenkorb fasst höchstens {max, number} Stück eines Artikels.',
    fr: 'Un panier contient au plus {max, number} exemplaires d’un article.',
    es: 'Un carrito admite como máximo {max, number} unidades de un artículo.',
  }),
  cartEmpty: rule(EmptyCartError, {
    en: 'Your cart is empty.',
    de: 'Ihr Warenkorb ist leer.',
    fr: 'Votre panier est vide.',
    es: 'Su carrito está vacío.',
  }),
  itemUnavailable: rule(UnavailableItemError, {
    en: '{sku} is no longer for sale. Remove it from your cart.',
    de: '{sku} wird nicht mehr verkauft. Entfernen Sie den Artikel aus Ihrem Warenkorb.',
    fr: '{sku} n’est plus en vente. Retirez-le de votre panier.',
    es: '{sku} ya no está a la venta. Quítelo de su carrito.',
  }),
});
