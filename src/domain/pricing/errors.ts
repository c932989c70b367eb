import { ConflictError, DiscountError, NotFoundError, ShippingError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const pricingErrors = defineErrors({
  percentInvalid: rule(ValidationError, {
    en: 'Enter a percentage of at most 100 with up to four decimals, such as 7.25. A discount must be more than 0.',
    de: 'Geben Sie einen Prozentsatz bis 100 mit höchstens vier Nachkommastellen an, etwa 7.25. Ein Rabatt muss größer als 0 sein.',
    fr: 'Saisissez un pourcentage d’au plus 100, avec quatre décimales au maximum, par exemple 7.25. Une remise doit dépasser 0.',
    es: 'Introduzca un porcentaje de hasta 100 con un máximo de cuatro decimales, por ejemplo 7.25. Un descuento debe ser mayor que 0.',
  }),
  rangeReversed: rule(ValidationError, {
    en: 'The end must not come before the start.',
    de: 'Das Ende darf nicht vor dem Anfang liegen.',
    fr: 'La fin ne doit pas précéder le début.',
    es: 'El final no puede ser anterior al inicio.',
  }),
  discountCodeTaken: rule(ConflictError, {
    en: 'Another discount already has the code {code}.',
    de: 'Ein anderer Rabatt hat bereits den Code {code}.',
    fr: 'Une autre remise a déjà le code {code}.',
    es: 'Otro descuento ya tiene el código {code}.',
  }),
  discountNotFound: rule(NotFoundError, {
    en: 'There is no such discount.',
    de: 'Diesen Rabatt gibt es nicht.',
    fr: 'Cette remise n’existe pas.',
    es: 'Este descuento no existe.',
  }),
  discountCodeUnknown: rule(DiscountError, {
    en: 'This discount code is not valid.',
    de: 'Dieser Rabattcode ist ungültig.',
    fr: 'Ce code de réduction n’est pas valide.',
    es: 'Este código de descuento no es válido.',
  }),
  discountNotStarted: rule(DiscountError, {
    en: 'This discount code is not valid yet.',
    de: 'Dieser Rabattcode gilt noch nicht.',
    fr: 'Ce code de réduction n’est pas encore valable.',
    es: 'Este código de descuento aún no es válido.',
  }),
  discountExpired: rule(DiscountError, {
    en: 'This discount code has expired.',
    de: 'Dieser Rabattcode ist abgelaufen.',
    fr: 'Ce code de réduction a expiré.',
    es: 'Este código de descuento ha caducado.',
  }),
  discountMinimumNotMet: rule(DiscountError, {
    en: 'This discount code needs goods worth at least {amount} {currency}.',
    de: 'Dieser Rabattcode gilt ab einem Warenwert von {amount} {currency}.',
    fr: 'Ce code de réduction exige au moins {amount} {currency} d’achats.',
    es: 'Este código de descuento exige una compra de al menos {amount} {currency}.',
  }),
  discountUsedUp: rule(DiscountError, {
    en: 'This discount code has been used up.',
    de: 'Dieser Rabattcode ist aufgebraucht.',
    fr: 'Ce code de réduction est épuisé.',
    es: 'Este código de descuento se ha agotado.',
  }),
  discountAlreadyUsed: rule(DiscountError, {
    en: 'You have already used this discount code.',
    de: 'Sie haben diesen Rabattcode bereits verwendet.',
    fr: 'Vous avez déjà utilisé ce code de réduction.',
    es: 'Ya ha utilizado este código de descuento.',
  }),
  taxRateNotFound: rule(NotFoundError, {
    en: 'There is no such tax rate.',
    de: 'Diesen Steuersatz gibt es nicht.',
    fr: 'Ce taux de taxe n’existe pas.',
    es: 'Este tipo impositivo no existe.',
  }),
  shippingMethodNotFound: rule(NotFoundError, {
    en: 'There is no such shipping method.',
    de: 'Diese Versandart gibt es nicht.',
    fr: 'Ce mode de livraison n’existe pas.',
    es: 'Este método de envío no existe.',
  }),
  countryNotServed: rule(ShippingError, {
    en: 'The shop does not deliver to this country.',
    de: 'Der Shop liefert nicht in dieses Land.',
    fr: 'La boutique ne livre pas dans ce pays.',
    es: 'La tienda no hace envíos a este país.',
  }),
  shippingMethodUnavailable: rule(ShippingError, {
    en: 'This shipping method is not offered for this address.',
    de: 'Diese Versandart wird für diese Adresse nicht angeboten.',
    fr: 'Ce mode de livraison n’est pas proposé pour cette adresse.',
    es: 'Este método de envío no está disponible para esta dirección.',
  }),
  exchangeRateInvalid: rule(ValidationError, {
    en: 'Enter a rate above 0 and up to 100000000 with at most twelve decimals, such as 0.92.',
    de: 'Geben Sie einen Kurs über 0 und bis 100000000 mit höchstens zwölf Nachkommastellen an, etwa 0.92.',
    fr: 'Saisissez un taux supérieur à 0 et d’au plus 100000000, avec douze décimales au maximum, par exemple 0.92.',
    es: 'Introduzca un tipo mayor que 0 y de hasta 100000000 con un máximo de doce decimales, por ejemplo 0.92.',
  }),
  currencyIsShopCurrency: rule(ValidationError, {
    en: 'This is the shop’s own currency; name another.',
    de: 'Das ist die Währung des Shops; nennen Sie eine andere.',
    fr: 'Il s’agit de la devise de la boutique ; indiquez-en une autre.',
    es: 'Esta es la moneda de la tienda; indique otra.',
  }),
  currencyNotOffered: rule(NotFoundError, {
    en: 'The shop does not sell in {currency}.',
    de: 'Der Shop verkauft nicht in {currency}.',
    fr: 'La boutique ne vend pas en {currency}.',
    es: 'La tienda no vende en {currency}.',
  }),
});
