import { defineLetter } from './letter.js';

export const confirmationLetter = defineLetter<{
  shop: string;
  number: string;
  goods: string;
  total: string;
  address: string;
}>({
  en: {
    subject: 'Your order {number} at {shop} is confirmed',
    text: 'Thank you. Your order {number} is paid and confirmed.\n\n{goods}\n\nTotal, with any discount, shipping and tax: {total}\n\nIt goes to:\n{address}',
  },
  de: {
    subject: 'Ihre Bestellung {number} bei {shop} ist bestätigt',
    text: 'Vielen Dank. Ihre Bestellung {number} ist bezahlt und bestätigt.\n\n{goods}\n\nGesamtbetrag, gegebenenfalls mit Rabatt, Versand und Steuer: {total}\n\nLieferadresse:\n{address}',
  },
  fr: {
    subject: 'Votre commande {number} chez {shop} est confirmée',
    text: 'Merci. Votre commande {number} est payée et confirmée.\n\n{goods}\n\nTotal, avec remise, livraison et taxes éventuelles : {total}\n\nAdresse de livraison :\n{address}',
  },
  es: {
    subject: 'Su pedido {number} en {shop} está confirmado',
    text: 'Gracias. Su pedido {number} está pagado y confirmado.\n\n{goods}\n\nTotal, con descuento, envío e impuestos si los hay: {total}\n\nDirección de envío:\n{address}',
  },
});

/** `tracking` is the carrier and the parcel's number, or `none`. */
export const shippingLetter = defineLetter<{ shop: string; number: string; goods: string; tracking: string }>(
  {
    en: {
      subject: 'A parcel of your order {number} at {shop} is on its way',
      text: 'These goods of your order {number} have been shipped:\n\n{goods}{tracking, select, none {} other {\n\nTracking: {tracking}}}',
    },
    de: {
      subject: 'Ein Paket Ihrer Bestellung {number} bei {shop} ist unterwegs',
      text: 'Diese Artikel Ihrer Bestellung {number} wurden versandt:\n\n{goods}{tracking, select, none {} other {\n\nSendungsverfolgung: {tracking}}}',
    },
    fr: {
      subject: 'Un colis de votre commande {number} chez {shop} est en route',
      text: 'Ces articles de votre commande {number} ont été expédiés :\n\n{goods}{tracking, select, none {} other {\n\nSuivi : {tracking}}}',
    },
    es: {
      subject: 'Un paquete de su pedido {number} en {shop} está en camino',
      text: 'Se han enviado estos artículos de su pedido {number}:\n\n{goods}{tracking, select, none {} other {\n\nSeguimiento: {tracking}}}',
    },
  },
);
