import { NotFoundError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const webhookErrors = defineErrors({
  webhookUrlInvalid: rule(ValidationError, {
    en: 'Enter an https or http URL without a user name or password.',
    de: 'Geben Sie eine https- oder http-URL ohne Benutzernamen und Passwort an.',
    fr: 'Saisissez une URL https ou http, sans nom d’utilisateur ni mot de passe.',
    es: 'Introduzca una URL https o http sin nombre de usuario ni contraseña.',
  }),
  webhookTargetPrivate: rule(ValidationError, {
    en: 'This URL leads to a private or local address.',
    de: 'Diese URL führt zu einer privaten oder lokalen Adresse.',
    fr: 'Cette URL mène à une adresse privée ou locale.',
    es: 'Esta URL lleva a una dirección privada o local.',
  }),
  webhookNotFound: rule(NotFoundError, {
    en: 'There is no such webhook.',
    de: 'Diesen Webhook gibt es nicht.',
    fr: 'Ce webhook n’existe pas.',
    es: 'Este webhook no existe.',
  }),
  webhookDeliveryNotFound: rule(NotFoundError, {
    en: 'There is no such delivery.',
    de: 'Diese Zustellung gibt es nicht.',
    fr: 'Cet envoi n’existe pas.',
    es: 'Este envío no existe.',
  }),
});
