const languages = ['en', 'de', 'fr', 'es'];

/** The page's own words. Error messages and amounts come translated from the shop. */
const texts = {
  headline: [
    'Things for slow mornings',
    'Für ruhige Morgen',
    'Pour les matins tranquilles',
    'Para mañanas sin prisa',
  ],
  search: ['Search', 'Suchen', 'Rechercher', 'Buscar'],
  nothing: ['Nothing found.', 'Nichts gefunden.', 'Aucun résultat.', 'Sin resultados.'],
  add: ['Add', 'Hinzufügen', 'Ajouter', 'Añadir'],
  remove: ['Remove', 'Entfernen', 'Retirer', 'Quitar'],
  cart: ['Your cart', 'Ihr Warenkorb', 'Votre panier', 'Su cesta'],
  empty: ['Nothing here yet.', 'Noch nichts hier.', 'Rien pour le moment.', 'Todavía no hay nada.'],
  subtotal: ['Subtotal', 'Zwischensumme', 'Sous-total', 'Subtotal'],
  discount: ['Discount', 'Rabatt', 'Remise', 'Descuento'],
  total: ['Total', 'Summe', 'Total', 'Total'],
  email: ['E-mail', 'E-Mail', 'E-mail', 'Correo'],
  name: ['Name', 'Name', 'Nom', 'Nombre'],
  street: ['Street', 'Straße', 'Rue', 'Calle'],
  city: ['City', 'Ort', 'Ville', 'Ciudad'],
  region: ['State', 'Region', 'Région', 'Provincia'],
  postalCode: ['Postal code', 'Postleitzahl', 'Code postal', 'Código postal'],
  country: ['Country code', 'Ländercode', 'Code du pays', 'Código de país'],
  discountCode: ['Discount code', 'Rabattcode', 'Code de réduction', 'Código de descuento'],
  card: ['Test card', 'Testkarte', 'Carte de test', 'Tarjeta de prueba'],
  buy: ['Buy now', 'Jetzt kaufen', 'Acheter', 'Comprar'],
  thanks: ['Thank you', 'Vielen Dank', 'Merci', 'Gracias'],
  order: ['Order', 'Bestellung', 'Commande', 'Pedido'],
  offline: [
    'The shop cannot be reached.',
    'Der Shop ist nicht erreichbar.',
    'La boutique est injoignable.',
    'La tienda no responde.',
  ],
};

export const language = (): string => document.documentElement.lang;
export const text = (key: keyof typeof texts): string => texts[key][languages.indexOf(language())] ?? key;

export function setLanguage(chosen: string): void {
  document.documentElement.lang = chosen;
  for (const [key, words] of Object.entries(texts))
    for (const element of document.querySelectorAll(`[data-text=${key}]`))
      element.textContent = words[languages.indexOf(chosen)] ?? key;
}
