import { defineErrors, type ErrorOfType, errorType, rule } from './rule.js';

export const ValidationError = errorType('ValidationError');
export type ValidationError = ErrorOfType<typeof ValidationError>;

/** What zod's own checks are reported as. */
export const fieldErrors = defineErrors({
  required: rule(ValidationError, {
    en: 'This field is required.',
    de: 'Dieses Feld ist erforderlich.',
    fr: 'Ce champ est obligatoire.',
    es: 'Este campo es obligatorio.',
  }),
  invalidValue: rule(ValidationError, {
    en: 'This value is not valid.',
    de: 'Dieser Wert ist ungültig.',
    fr: 'Cette valeur n’est pas valide.',
    es: 'Este valor no es válido.',
  }),
  mustBeWholeNumber: rule(ValidationError, {
    en: 'Enter a whole number.',
    de: 'Geben Sie eine ganze Zahl ein.',
    fr: 'Saisissez un nombre entier.',
    es: 'Introduzca un número entero.',
  }),
  mustBeOneOf: rule(ValidationError, {
    en: 'Choose one of: {options}.',
    de: 'Wählen Sie einen dieser Werte: {options}.',
    fr: 'Choisissez l’une de ces valeurs : {options}.',
    es: 'Elija uno de estos valores: {options}.',
  }),
  unknownField: rule(ValidationError, {
    en: 'There is no such field.',
    de: 'Dieses Feld gibt es nicht.',
    fr: 'Ce champ n’existe pas.',
    es: 'Este campo no existe.',
  }),
  textTooShort: rule(ValidationError, {
    en: 'Use at least {min, number} characters.',
    de: 'Verwenden Sie mindestens {min, number} Zeichen.',
    fr: 'Utilisez au moins {min, number} caractères.',
    es: 'Use al menos {min, number} caracteres.',
  }),
  textTooLong: rule(ValidationError, {
    en: 'Use at most {max, number} characters.',
    de: 'Verwenden Sie höchstens {max, number} Zeichen.',
    fr: 'Utilisez au plus {max, number} caractères.',
    es: 'Use como máximo {max, number} caracteres.',
  }),
  textHasInvalidCharacters: rule(ValidationError, {
    en: 'This text contains a control character or a broken character.',
    de: 'Dieser Text enthält ein Steuerzeichen oder ein beschädigtes Zeichen.',
    fr: 'Ce texte contient un caractère de contrôle ou un caractère endommagé.',
    es: 'Este texto contiene un carácter de control o un carácter dañado.',
  }),
  numberTooSmall: rule(ValidationError, {
    en: 'Enter {min, number} or more.',
    de: 'Geben Sie mindestens {min, number} ein.',
    fr: 'Saisissez au moins {min, number}.',
    es: 'Introduzca {min, number} o más.',
  }),
  numberTooLarge: rule(ValidationError, {
    en: 'Enter {max, number} or less.',
    de: 'Geben Sie höchstens {max, number} ein.',
    fr: 'Saisissez au plus {max, number}.',
    es: 'Introduzca {max, number} o menos.',
  }),
  numberMustBeAbove: rule(ValidationError, {
    en: 'Enter more than {min, number}.',
    de: 'Geben Sie mehr als {min, number} ein.',
    fr: 'Saisissez plus de {min, number}.',
    es: 'Introduzca más de {min, number}.',
  }),
  numberMustBeBelow: rule(ValidationError, {
    en: 'Enter less than {max, number}.',
    de: 'Geben Sie weniger als {max, number} ein.',
    fr: 'Saisissez moins de {max, number}.',
    es: 'Introduzca menos de {max, number}.',
  }),
  listTooShort: rule(ValidationError, {
    en: 'Give at least {min, plural, one {# entry} other {# entries}}.',
    de: 'Geben Sie mindestens {min, plural, one {# Eintrag} other {# Einträge}} an.',
    fr: 'Indiquez au moins {min, plural, one {# élément} other {# éléments}}.',
    es: 'Indique al menos {min, plural, one {# elemento} other {# elementos}}.',
  }),
  listTooLong: rule(ValidationError, {
    en: 'Give at most {max, number} entries.',
    de: 'Geben Sie höchstens {max, number} Einträge an.',
    fr: 'Indiquez au plus {max, number} éléments.',
    es: 'Indique como máximo {max, number} elementos.',
  }),
});
