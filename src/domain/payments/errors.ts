import { ConflictError, InvalidStateError, NotFoundError, PaymentDeclinedError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const paymentErrors = defineErrors({
  paymentNotFound: rule(NotFoundError, {
    en: 'There is no such payment.',
    de: 'Diese Zahlung gibt es nicht.',
    fr: 'Ce paiement n’existe pas.',
    es: 'Este pago no existe.',
  }),
  paymentDeclined: rule(PaymentDeclinedError, {
    en: 'The payment was declined. Try again, or pay another way.',
    de: 'Die Zahlung wurde abgelehnt. Versuchen Sie es erneut oder zahlen Sie auf andere Weise.',
    fr: 'Le paiement a été refusé. Réessayez ou choisissez un autre moyen de paiement.',
    es: 'El pago fue rechazado. Inténtelo de nuevo o pague de otra forma.',
  }),
  paymentInProgress: rule(ConflictError, {
    en: 'A payment for this order is already under way.',
    de: 'Für diese Bestellung läuft bereits eine Zahlung.',
    fr: 'Un paiement est déjà en cours pour cette commande.',
    es: 'Ya hay un pago en curso para este pedido.',
  }),
  paymentReturned: rule(InvalidStateError, {
    en: 'The order was cancelled or paid in the meantime, so this payment is being returned.',
    de: 'Die Bestellung wurde inzwischen storniert oder bezahlt; diese Zahlung wird daher erstattet.',
    fr: 'La commande a été annulée ou payée entre-temps ; ce paiement est donc remboursé.',
    es: 'El pedido se canceló o se pagó entretanto, así que este pago se devuelve.',
  }),
  paymentAmountWrong: rule(ValidationError, {
    en: 'The amount due is {amount} {currency}.',
    de: 'Der fällige Betrag ist {amount} {currency}.',
    fr: 'Le montant dû est de {amount} {currency}.',
    es: 'El importe adeudado es de {amount} {currency}.',
  }),
  paymentOfOtherOrder: rule(ValidationError, {
    en: 'The payment belongs to another order.',
    de: 'Die Zahlung gehört zu einer anderen Bestellung.',
    fr: 'Le paiement appartient à une autre commande.',
    es: 'El pago pertenece a otro pedido.',
  }),
  paymentNotRefundable: rule(InvalidStateError, {
    en: 'Only a payment that succeeded can be refunded.',
    de: 'Nur eine erfolgreiche Zahlung kann erstattet werden.',
    fr: 'Seul un paiement réussi peut être remboursé.',
    es: 'Solo se puede reembolsar un pago completado.',
  }),
  paymentOfOtherGateway: rule(InvalidStateError, {
    en: 'This payment went through {gateway}, which the shop no longer uses.',
    de: 'Diese Zahlung lief über {gateway}, das der Shop nicht mehr verwendet.',
    fr: 'Ce paiement est passé par {gateway}, que la boutique n’utilise plus.',
    es: 'Este pago se hizo a través de {gateway}, que la tienda ya no usa.',
  }),
  refundExceedsPayment: rule(ValidationError, {
    en: 'At most {amount} {currency} of this payment can still be refunded.',
    de: 'Von dieser Zahlung können noch höchstens {amount} {currency} erstattet werden.',
    fr: 'Il reste au plus {amount} {currency} à rembourser sur ce paiement.',
    es: 'De este pago aún se pueden reembolsar como máximo {amount} {currency}.',
  }),
  refundDeclined: rule(PaymentDeclinedError, {
    en: 'The gateway declined the refund.',
    de: 'Der Zahlungsdienst hat die Erstattung abgelehnt.',
    fr: 'Le prestataire de paiement a refusé le remboursement.',
    es: 'La pasarela de pago rechazó el reembolso.',
  }),
  refundInProgress: rule(ConflictError, {
    en: 'A refund of this amount is under way. Send this again shortly.',
    de: 'Eine Erstattung dieses Betrags läuft gerade. Senden Sie dies in Kürze erneut.',
    fr: 'Un remboursement de ce montant est en cours. Renvoyez ceci dans un instant.',
    es: 'Hay un reembolso de este importe en curso. Vuelva a enviar esto en breve.',
  }),
});
