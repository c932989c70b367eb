import { ConflictError, InvalidCredentialsError, InvalidStateError, NotFoundError } from '../error-types.js';
import { defineErrors, rule } from '../kernel/rule.js';

export const accountErrors = defineErrors({
  emailTaken: rule(ConflictError, {
    en: 'An account with this e-mail address already exists.',
    de: 'Zu dieser E-Mail-Adresse gibt es bereits ein Konto.',
    fr: 'Un compte existe déjà avec cette adresse e-mail.',
    es: 'Ya existe una cuenta con esta dirección de correo.',
  }),
  invalidCredentials: rule(InvalidCredentialsError, {
    en: 'The e-mail address or the password is wrong.',
    de: 'Die E-Mail-Adresse oder das Passwort ist falsch.',
    fr: 'L’adresse e-mail ou le mot de passe est incorrect.',
    es: 'La dirección de correo o la contraseña no es correcta.',
  }),
  passwordWrong: rule(InvalidCredentialsError, {
    en: 'The password is wrong.',
    de: 'Das Passwort ist falsch.',
    fr: 'Le mot de passe est incorrect.',
    es: 'La contraseña no es correcta.',
  }),
  refreshTokenInvalid: rule(InvalidCredentialsError, {
    en: 'This sign-in has ended. Sign in again.',
    de: 'Diese Anmeldung ist beendet. Melden Sie sich erneut an.',
    fr: 'Cette connexion a pris fin. Reconnectez-vous.',
    es: 'Esta sesión ha terminado. Vuelva a iniciar sesión.',
  }),
  mailTokenInvalid: rule(InvalidCredentialsError, {
    en: 'This link or code is wrong, used or expired. Ask for a new one.',
    de: 'Dieser Link oder Code ist falsch, verbraucht oder abgelaufen. Fordern Sie einen neuen an.',
    fr: 'Ce lien ou ce code est incorrect, déjà utilisé ou expiré. Demandez-en un nouveau.',
    es: 'Este enlace o código es incorrecto, ya se usó o ha caducado. Solicite uno nuevo.',
  }),
  emailAlreadyVerified: rule(InvalidStateError, {
    en: 'This e-mail address is already verified.',
    de: 'Diese E-Mail-Adresse ist bereits bestätigt.',
    fr: 'Cette adresse e-mail est déjà vérifiée.',
    es: 'Esta dirección de correo ya está verificada.',
  }),
  lastAdmin: rule(InvalidStateError, {
    en: 'The shop must keep one active admin. Make another user an admin first.',
    de: 'Der Shop braucht einen aktiven Administrator. Ernennen Sie zuerst einen weiteren.',
    fr: 'La boutique doit garder un administrateur actif. Nommez-en d’abord un autre.',
    es: 'La tienda debe conservar un administrador activo. Nombre primero a otro.',
  }),
  tooManyAddresses: rule(InvalidStateError, {
    en: 'You can save at most {max, number} addresses. Remove one first.',
    de: 'Sie können höchstens {max, number} Adressen speichern. Entfernen Sie zuerst eine.',
    fr: 'Vous pouvez enregistrer au plus {max, number} adresses. Supprimez-en d’abord une.',
    es: 'Puede guardar como máximo {max, number} direcciones. Elimine una primero.',
  }),
  userNotFound: rule(NotFoundError, {
    en: 'There is no such user.',
    de: 'Diesen Benutzer gibt es nicht.',
    fr: 'Cet utilisateur n’existe pas.',
    es: 'Este usuario no existe.',
  }),
  signInNotFound: rule(NotFoundError, {
    en: 'You have no such sign-in.',
    de: 'Diese Anmeldung gibt es für Ihr Konto nicht.',
    fr: 'Cette connexion n’existe pas pour votre compte.',
    es: 'Su cuenta no tiene esa sesión.',
  }),
  addressNotFound: rule(NotFoundError, {
    en: 'This address is not among your saved ones.',
    de: 'Diese Adresse gehört nicht zu Ihren gespeicherten Adressen.',
    fr: 'Cette adresse ne fait pas partie de vos adresses enregistrées.',
    es: 'Esta dirección no está entre las que ha guardado.',
  }),
});
