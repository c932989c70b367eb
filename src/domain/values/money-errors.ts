import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const moneyErrors = defineErrors({
  amountInvalid: rule(ValidationError, {
    en: 'Write the amount in digits with a point, such as 19.90.',
    de: 'Schreiben Sie den Betrag in Ziffern mit einem Punkt, etwa 19.90.',
    fr: 'Écrivez le montant en chiffres avec un point, par exemple 19.90.',
    es: 'Escriba el importe en cifras con un punto, por ejemplo 19.90.',
  }),
  amountTooPrecise: rule(ValidationError, {
    en: 'Amounts in {currency} have {digits, number} decimal places.',
    de: 'Beträge in {currency} haben {digits, number} Nachkommastellen.',
    fr: 'Les montants en {currency} ont {digits, number} décimales.',
    es: 'Los importes en {currency} tienen {digits, number} decimales.',
  }),
  amountTooLarge: rule(ValidationError, {
    en: 'This amount is too large.',
    de: 'Dieser Betrag ist zu hoch.',
    fr: 'Ce montant est trop élevé.',
    es: 'Este importe es demasiado alto.',
  }),
  amountMustBePositive: rule(ValidationError, {
    en: 'The amount must be more than zero.',
    de: 'Der Betrag muss größer als null sein.',
    fr: 'Le montant doit être supérieur à zéro.',
    es: 'El importe debe ser mayor que cero.',
  }),
  amountMustNotBeNegative: rule(ValidationError, {
    en: 'The amount must not be negative.',
    de: 'Der Betrag darf nicht negativ sein.',
    fr: 'Le montant ne doit pas être négatif.',
    es: 'El importe no puede ser negativo.',
  }),
  currencyUnknown: rule(ValidationError, {
    en: 'Use an ISO 4217 currency code, such as USD.',
    de: 'Verwenden Sie einen Währungscode nach ISO 4217, etwa EUR.',
    fr: 'Utilisez un code de devise ISO 4217, par exemple EUR.',
    es: 'Use un código de moneda ISO 4217, por ejemplo EUR.',
  }),
  currencyMismatch: rule(ValidationError, {
    en: 'This amount must be in {expected}.',
    de: 'Dieser Betrag muss in {expected} angegeben sein.',
    fr: 'Ce montant doit être en {expected}.',
    es: 'Este importe debe estar en {expected}.',
  }),
});
