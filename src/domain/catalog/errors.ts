import { ConflictError, InvalidStateError, NotFoundError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const catalogErrors = defineErrors({
  priceMustBePositive: rule(ValidationError, {
    en: 'The price must be more than zero, or zero and marked as free.',
    de: 'Der Preis muss größer als null sein, oder null und als kostenlos markiert.',
    fr: 'Le prix doit être supérieur à zéro, ou nul et marqué comme gratuit.',
    es: 'El precio debe ser mayor que cero, o cero y marcado como gratuito.',
  }),
  priceInShopCurrency: rule(ValidationError, {
    en: 'The price in the shop’s own currency is the base price. Name another currency here.',
    de: 'Der Preis in der Shop-Währung ist der Grundpreis. Nennen Sie hier eine andere Währung.',
    fr: 'Le prix dans la devise de la boutique est le prix de base. Indiquez ici une autre devise.',
    es: 'El precio en la moneda de la tienda es el precio base. Indique aquí otra moneda.',
  }),
  slugInvalid: rule(ValidationError, {
    en: 'A slug must fit into a web address: no spaces, none of / \\ ? # %, and more than just dots.',
    de: 'Ein Slug muss in eine Webadresse passen: keine Leerzeichen, keines von / \\ ? # % und nicht nur Punkte.',
    fr: 'Un slug doit tenir dans une adresse web : sans espace, sans / \\ ? # %, et pas seulement des points.',
    es: 'Un slug debe caber en una dirección web: sin espacios, sin / \\ ? # % y no solo puntos.',
  }),
  imageUrlInvalid: rule(ValidationError, {
    en: 'Give the image’s full address, beginning with https:// or http://.',
    de: 'Geben Sie die vollständige Adresse des Bildes an, beginnend mit https:// oder http://.',
    fr: 'Indiquez l’adresse complète de l’image, commençant par https:// ou http://.',
    es: 'Indique la dirección completa de la imagen, empezando por https:// o http://.',
  }),
  skuRepeated: rule(ValidationError, {
    en: 'Two variants of this product have the SKU {sku}.',
    de: 'Zwei Varianten dieses Produkts haben die SKU {sku}.',
    fr: 'Deux variantes de ce produit ont le SKU {sku}.',
    es: 'Dos variantes de este producto tienen el SKU {sku}.',
  }),
  optionsRepeated: rule(ValidationError, {
    en: 'Another variant of this product has the same options.',
    de: 'Eine andere Variante dieses Produkts hat dieselben Optionen.',
    fr: 'Une autre variante de ce produit a les mêmes options.',
    es: 'Otra variante de este producto tiene las mismas opciones.',
  }),
  stockIsNegative: rule(ValidationError, {
    en: 'A stock of {stock, number} needs backorders to be allowed.',
    de: 'Für einen Bestand von {stock, number} müssen Nachbestellungen erlaubt sein.',
    fr: 'Un stock de {stock, number} suppose que les commandes en rupture soient autorisées.',
    es: 'Unas existencias de {stock, number} requieren permitir pedidos pendientes.',
  }),
  stockTooLarge: rule(ValidationError, {
    en: 'A variant’s stock can be {max, number} at the most.',
    de: 'Der Bestand einer Variante darf höchstens {max, number} betragen.',
    fr: 'Le stock d’une variante ne peut pas dépasser {max, number}.',
    es: 'Las existencias de una variante no pueden superar {max, number}.',
  }),
  tooManyVariants: rule(ValidationError, {
    en: 'A product can have {max, number} variants at the most.',
    de: 'Ein Produkt darf höchstens {max, number} Varianten haben.',
    fr: 'Un produit ne peut pas avoir plus de {max, number} variantes.',
    es: 'Un producto no puede tener más de {max, number} variantes.',
  }),
  skuTaken: rule(ConflictError, {
    en: 'Another variant already has the SKU {sku}.',
    de: 'Eine andere Variante hat bereits die SKU {sku}.',
    fr: 'Une autre variante a déjà le SKU {sku}.',
    es: 'Otra variante ya tiene el SKU {sku}.',
  }),
  slugTaken: rule(ConflictError, {
    en: 'Another product already has the slug {slug}.',
    de: 'Ein anderes Produkt hat bereits den Slug {slug}.',
    fr: 'Un autre produit a déjà le slug {slug}.',
    es: 'Otro producto ya tiene el slug {slug}.',
  }),
  versionConflict: rule(ConflictError, {
    en: 'This product has been changed in the meantime, and is now at version {version, number}.',
    de: 'Dieses Produkt wurde inzwischen geändert und hat jetzt die Version {version, number}.',
    fr: 'Ce produit a été modifié entre-temps ; il en est à la version {version, number}.',
    es: 'Este producto ha cambiado entretanto y ya va por la versión {version, number}.',
  }),
  productNotFound: rule(NotFoundError, {
    en: 'There is no such product.',
    de: 'Dieses Produkt gibt es nicht.',
    fr: 'Ce produit n’existe pas.',
    es: 'Este producto no existe.',
  }),
  variantNotFound: rule(NotFoundError, {
    en: 'There is no variant with the SKU {sku}.',
    de: 'Es gibt keine Variante mit der SKU {sku}.',
    fr: 'Aucune variante n’a le SKU {sku}.',
    es: 'No hay ninguna variante con el SKU {sku}.',
  }),
  lastVariant: rule(InvalidStateError, {
    en: 'A product needs at least one variant. Archive the product instead.',
    de: 'Ein Produkt braucht mindestens eine Variante. Archivieren Sie stattdessen das Produkt.',
    fr: 'Un produit doit garder au moins une variante. Archivez plutôt le produit.',
    es: 'Un producto necesita al menos una variante. Archive el producto en su lugar.',
  }),
});
