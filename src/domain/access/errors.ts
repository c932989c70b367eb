import { ForbiddenError, NotFoundError, RateLimitedError, UnauthenticatedError } from '../error-types.js';
import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const accessErrors = defineErrors({
  signInRequired: rule(UnauthenticatedError, {
    en: 'Sign in to do this.',
    de: 'Melden Sie sich dafür an.',
    fr: 'Connectez-vous pour effectuer cette action.',
    es: 'Inicie sesión para hacer esto.',
  }),
  permissionDenied: rule(ForbiddenError, {
    en: 'You are not allowed to do this.',
    de: 'Dazu fehlt Ihnen die Berechtigung.',
    fr: 'Vous n’avez pas l’autorisation d’effectuer cette action.',
    es: 'No tiene permiso para hacer esto.',
  }),
  rateLimited: rule(RateLimitedError, {
    en: 'Too many attempts. Try again in {retryAfterSeconds, number} s.',
    de: 'Zu viele Versuche. Versuchen Sie es in {retryAfterSeconds, number} s erneut.',
    fr: 'Trop de tentatives. Réessayez dans {retryAfterSeconds, number} s.',
    es: 'Demasiados intentos. Vuelva a intentarlo en {retryAfterSeconds, number} s.',
  }),
  apiKeyNotFound: rule(NotFoundError, {
    en: 'There is no such API key.',
    de: 'Diesen API-Schlüssel gibt es nicht.',
    fr: 'Cette clé d’API n’existe pas.',
    es: 'Esa clave de API no existe.',
  }),
  expiryMustBeInFuture: rule(ValidationError, {
    en: 'The expiry must be in the future.',
    de: 'Das Ablaufdatum muss in der Zukunft liegen.',
    fr: 'L’expiration doit être dans le futur.',
    es: 'La caducidad debe estar en el futuro.',
  }),
});
