import { InvalidStateError, NotFoundError, TotalChangedError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const orderErrors = defineErrors({
  orderNotFound: rule(NotFoundError, {
    en: 'There is no such order.',
    de: 'Diese Bestellung gibt es nicht.',
    fr: 'Cette commande n’existe pas.',
    es: 'Este pedido no existe.',
  }),
  totalChanged: rule(TotalChangedError, {
    en: 'The total is now {amount} {currency}.',
    de: 'Der Gesamtbetrag beträgt jetzt {amount} {currency}.',
    fr: 'Le total est maintenant de {amount} {currency}.',
    es: 'El total es ahora de {amount} {currency}.',
  }),
  totalTooLarge: rule(ValidationError, {
    en: 'The total is too large for one order.',
    de: 'Der Gesamtbetrag ist für eine Bestellung zu hoch.',
    fr: 'Le total est trop élevé pour une seule commande.',
    es: 'El total es demasiado alto para un solo pedido.',
  }),
  orderNotPayable: rule(InvalidStateError, {
    en: 'This order is already paid, or was cancelled.',
    de: 'Diese Bestellung ist bereits bezahlt oder wurde storniert.',
    fr: 'Cette commande est déjà payée ou a été annulée.',
    es: 'Este pedido ya está pagado o se canceló.',
  }),
  orderNotCancellable: rule(InvalidStateError, {
    en: 'This order is already cancelled, or goods have been shipped.',
    de: 'Diese Bestellung ist bereits storniert, oder es wurde schon Ware versandt.',
    fr: 'Cette commande est déjà annulée, ou des articles ont été expédiés.',
    es: 'Este pedido ya está cancelado o ya se han enviado artículos.',
  }),
  orderNotShippable: rule(InvalidStateError, {
    en: 'Only a paid order with goods left to send can be shipped.',
    de: 'Nur eine bezahlte Bestellung mit noch offener Ware kann versandt werden.',
    fr: 'Seule une commande payée dont il reste des articles à envoyer peut être expédiée.',
    es: 'Solo se puede enviar un pedido pagado con artículos pendientes.',
  }),
  orderAwaitsRefund: rule(InvalidStateError, {
    en: 'A refund that restocks goods of this order is under way. Ship once it has ended.',
    de: 'Eine Erstattung, die Ware dieser Bestellung wieder einlagert, läuft noch. Versenden Sie danach.',
    fr: 'Un remboursement qui remet en stock des articles de cette commande est en cours. Expédiez ensuite.',
    es: 'Hay un reembolso en curso que repone artículos de este pedido. Envíe cuando termine.',
  }),
  orderNotDeliverable: rule(InvalidStateError, {
    en: 'Only a fully shipped order can be marked as delivered.',
    de: 'Nur eine vollständig versandte Bestellung kann als zugestellt markiert werden.',
    fr: 'Seule une commande entièrement expédiée peut être marquée comme livrée.',
    es: 'Solo se puede marcar como entregado un pedido enviado por completo.',
  }),
  orderNotRestockable: rule(InvalidStateError, {
    en: 'Only goods of a paid order that is not cancelled can be restocked.',
    de: 'Nur Ware einer bezahlten, nicht stornierten Bestellung kann wieder eingelagert werden.',
    fr: 'Seuls les articles d’une commande payée et non annulée peuvent être remis en stock.',
    es: 'Solo se pueden reponer los artículos de un pedido pagado y no cancelado.',
  }),
  orderLineNotFound: rule(ValidationError, {
    en: 'The order has no line with the SKU {sku}.',
    de: 'Die Bestellung hat keine Position mit der SKU {sku}.',
    fr: 'La commande n’a aucune ligne avec la référence {sku}.',
    es: 'El pedido no tiene ninguna línea con el SKU {sku}.',
  }),
  quantityExceedsOrder: rule(ValidationError, {
    en: 'Only {left, number} of {sku} are left on this order.',
    de: 'Von {sku} sind in dieser Bestellung nur noch {left, number} offen.',
    fr: 'Il ne reste que {left, number} de {sku} dans cette commande.',
    es: 'En este pedido solo quedan {left, number} de {sku}.',
  }),
});

// Most mutations name their order by `orderNumber`.
export const noSuchOrder: NotFoundError = orderErrors.orderNotFound().at('orderNumber');
export const notPayable: InvalidStateError = orderErrors.orderNotPayable().at('orderNumber');
