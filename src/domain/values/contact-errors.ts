import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const contactErrors = defineErrors({
  emailMustContainAt: rule(ValidationError, {
    en: 'An e-mail address must contain an @.',
    de: 'Eine E-Mail-Adresse muss ein @ enthalten.',
    fr: 'Une adresse e-mail doit contenir un @.',
    es: 'Una dirección de correo electrónico debe contener una @.',
  }),
  emailInvalid: rule(ValidationError, {
    en: 'Enter an e-mail address such as name@example.com.',
    de: 'Geben Sie eine E-Mail-Adresse wie name@example.com ein.',
    fr: 'Saisissez une adresse e-mail telle que nom@example.com.',
    es: 'Introduzca una dirección de correo electrónico como nombre@example.com.',
  }),
  phoneInvalid: rule(ValidationError, {
    en: 'Enter the whole phone number. A foreign one starts with + and its country code.',
    de: 'Geben Sie die vollständige Telefonnummer ein. Eine ausländische beginnt mit + und der Ländervorwahl.',
    fr: 'Saisissez le numéro de téléphone complet. Un numéro étranger commence par + et l’indicatif du pays.',
    es: 'Introduzca el número de teléfono completo. Si es extranjero, empieza por + y el prefijo del país.',
  }),
  countryUnknown: rule(ValidationError, {
    en: 'Use a two-letter ISO 3166 country code, such as US or GB.',
    de: 'Verwenden Sie einen zweistelligen Ländercode nach ISO 3166, etwa DE oder AT.',
    fr: 'Utilisez un code de pays ISO 3166 à deux lettres, par exemple FR ou BE.',
    es: 'Use un código de país ISO 3166 de dos letras, por ejemplo ES o MX.',
  }),
  cityRequired: rule(ValidationError, {
    en: 'An address in {country} needs a city.',
    de: 'Eine Adresse in {country} braucht einen Ort.',
    fr: 'La ville est obligatoire pour ce pays ({country}).',
    es: 'Una dirección en {country} necesita una localidad.',
  }),
  regionRequired: rule(ValidationError, {
    en: 'An address in {country} needs a state, province or territory.',
    de: 'Eine Adresse in {country} braucht einen Bundesstaat, eine Provinz oder ein Territorium.',
    fr: 'L’État, la province ou le territoire est obligatoire pour ce pays ({country}).',
    es: 'Una dirección en {country} necesita un estado, una provincia o un territorio.',
  }),
  regionUnknown: rule(ValidationError, {
    en: 'There is no such state, province or territory in {country}.',
    de: 'In {country} gibt es keinen Bundesstaat, keine Provinz und kein Territorium dieses Namens.',
    fr: 'Ce pays ({country}) n’a aucun État, province ou territoire de ce nom.',
    es: 'En {country} no hay ningún estado, provincia o territorio con ese nombre.',
  }),
  postalCodeRequired: rule(ValidationError, {
    en: 'An address in {country} needs a postal code.',
    de: 'Eine Adresse in {country} braucht eine Postleitzahl.',
    fr: 'Le code postal est obligatoire pour ce pays ({country}).',
    es: 'Una dirección en {country} necesita un código postal.',
  }),
  postalCodeInvalid: rule(ValidationError, {
    en: 'This is not a valid postal code in {country}.',
    de: 'Dies ist in {country} keine gültige Postleitzahl.',
    fr: 'Ce code postal n’est pas valide pour ce pays ({country}).',
    es: 'Este código postal no es válido en {country}.',
  }),
  postalCodeNotInRegion: rule(ValidationError, {
    en: 'This ZIP code is not in {region}.',
    de: 'Diese Postleitzahl liegt nicht in {region}.',
    fr: 'Ce code postal ne correspond pas à cet État ({region}).',
    es: 'Este código postal no corresponde a {region}.',
  }),
});
