import { ForbiddenError, RateLimitedError, UnauthenticatedError } from '../error-types.js';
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
});
