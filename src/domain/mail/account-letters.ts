import { defineLetter } from './letter.js';

/** Anyone can have these sent to any address, so they hold nothing that the sender typed, not even a name. */
export type TokenLetterParams = { shop: string; linkOrCode: string; hours: number };

export const verificationLetter = defineLetter<TokenLetterParams>({
  en: {
    subject: 'Confirm your e-mail address for {shop}',
    text: `Use this to confirm your e-mail address for {shop}:

{linkOrCode}

It works once, within {hours, plural, one {# hour} other {# hours}}. If you did not register, ignore this mail.`,
  },
  de: {
    subject: 'Bestätigen Sie Ihre E-Mail-Adresse für {shop}',
    text: `Hiermit bestätigen Sie Ihre E-Mail-Adresse für {shop}:

{linkOrCode}

Das geht einmal, innerhalb von {hours, plural, one {# Stunde} other {# Stunden}}. Wenn Sie sich nicht registriert haben, ignorieren Sie diese E-Mail.`,
  },
  fr: {
    subject: 'Confirmez votre adresse e-mail pour {shop}',
    text: `Utilisez ceci pour confirmer votre adresse e-mail pour {shop} :

{linkOrCode}

Valable une seule fois, pendant {hours, plural, one {# heure} other {# heures}}. Si vous n’avez pas créé de compte, ignorez ce message.`,
  },
  es: {
    subject: 'Confirme su dirección de correo para {shop}',
    text: `Use esto para confirmar su dirección de correo para {shop}:

{linkOrCode}

Sirve una sola vez, durante {hours, plural, one {# hora} other {# horas}}. Si no se ha registrado, ignore este mensaje.`,
  },
});

export const passwordResetLetter = defineLetter<TokenLetterParams>({
  en: {
    subject: 'Reset your password for {shop}',
    text: `Use this to choose a new password for {shop}:

{linkOrCode}

It works once, within {hours, plural, one {# hour} other {# hours}}. If you did not ask for it, ignore this mail: your password stays as it is.`,
  },
  de: {
    subject: 'Setzen Sie Ihr Passwort für {shop} zurück',
    text: `Hiermit wählen Sie ein neues Passwort für {shop}:

{linkOrCode}

Das geht einmal, innerhalb von {hours, plural, one {# Stunde} other {# Stunden}}. Wenn Sie das nicht angefordert haben, ignorieren Sie diese E-Mail: Ihr Passwort bleibt unverändert.`,
  },
  fr: {
    subject: 'Réinitialisez votre mot de passe pour {shop}',
    text: `Utilisez ceci pour choisir un nouveau mot de passe pour {shop} :

{linkOrCode}

Valable une seule fois, pendant {hours, plural, one {# heure} other {# heures}}. Si vous n’avez rien demandé, ignorez ce message : votre mot de passe reste inchangé.`,
  },
  es: {
    subject: 'Restablezca su contraseña de {shop}',
    text: `Use esto para elegir una nueva contraseña de {shop}:

{linkOrCode}

Sirve una sola vez, durante {hours, plural, one {# hora} other {# horas}}. Si no lo ha solicitado, ignore este mensaje: su contraseña no cambia.`,
  },
});
