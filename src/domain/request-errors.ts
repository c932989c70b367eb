import { ConflictError } from './error-types.js';
import { ValidationError } from './kernel/errors.js';
import { defineErrors, rule } from './kernel/rule.js';

/** Rules that belong to no one feature. */
export const requestErrors = defineErrors({
  idempotencyKeyReused: rule(ConflictError, {
    en: 'This idempotency key was already used for a different request.',
    de: 'Dieser Idempotenzschlüssel wurde bereits für eine andere Anfrage verwendet.',
    fr: 'Cette clé d’idempotence a déjà servi pour une autre requête.',
    es: 'Esta clave de idempotencia ya se usó para otra solicitud.',
  }),
  cursorInvalid: rule(ValidationError, {
    en: 'This cursor does not come from this list in this order.',
    de: 'Dieser Cursor stammt nicht aus dieser Liste in dieser Sortierung.',
    fr: 'Ce curseur ne provient pas de cette liste dans cet ordre.',
    es: 'Este cursor no procede de esta lista con este orden.',
  }),
  firstOrLast: rule(ValidationError, {
    en: 'Give either first or last, not both.',
    de: 'Geben Sie entweder first oder last an, nicht beides.',
    fr: 'Indiquez soit first, soit last, mais pas les deux.',
    es: 'Indique first o last, pero no ambos.',
  }),
  exactlyOneRequired: rule(ValidationError, {
    en: 'Give exactly one of: {fields}.',
    de: 'Geben Sie genau eines davon an: {fields}.',
    fr: 'Indiquez exactement un de ces champs : {fields}.',
    es: 'Indique exactamente uno de estos campos: {fields}.',
  }),
  timeInvalid: rule(ValidationError, {
    en: 'Write the time in ISO 8601 with a zone, such as 2030-01-31T18:00:00Z.',
    de: 'Schreiben Sie die Zeit nach ISO 8601 mit Zeitzone, etwa 2030-01-31T18:00:00Z.',
    fr: 'Écrivez l’heure au format ISO 8601 avec un fuseau, par exemple 2030-01-31T18:00:00Z.',
    es: 'Escriba la hora en ISO 8601 con zona horaria, por ejemplo 2030-01-31T18:00:00Z.',
  }),
  listedTwice: rule(ValidationError, {
    en: 'This entry is already in the list.',
    de: 'Dieser Eintrag steht bereits in der Liste.',
    fr: 'Cet élément figure déjà dans la liste.',
    es: 'Este elemento ya está en la lista.',
  }),
});
