import { ServiceUnavailableError } from '../error-types.js';
import { defineErrors, type ErrorOfType, rule } from '../kernel/rule.js';

export type CopyError = ErrorOfType<typeof ServiceUnavailableError>;

export const copyErrors = defineErrors({
  aiDisabled: rule(ServiceUnavailableError, {
    en: 'AI copy is switched off in this shop.',
    de: 'KI-Texte sind in diesem Shop ausgeschaltet.',
    fr: 'La rédaction par IA est désactivée dans cette boutique.',
    es: 'La redacción con IA está desactivada en esta tienda.',
  }),
  aiKeyMissing: rule(ServiceUnavailableError, {
    en: 'The shop has no key for the language model.',
    de: 'Der Shop hat keinen Schlüssel für das Sprachmodell.',
    fr: 'La boutique n’a pas de clé pour le modèle de langage.',
    es: 'La tienda no tiene clave para el modelo de lenguaje.',
  }),
  aiTimedOut: rule(ServiceUnavailableError, {
    en: 'The language model did not answer in time.',
    de: 'Das Sprachmodell hat nicht rechtzeitig geantwortet.',
    fr: 'Le modèle de langage n’a pas répondu à temps.',
    es: 'El modelo de lenguaje no respondió a tiempo.',
  }),
  aiBusy: rule(ServiceUnavailableError, {
    en: 'The language model takes no more requests at the moment. Try again later.',
    de: 'Das Sprachmodell nimmt zurzeit keine Anfragen an. Versuchen Sie es später erneut.',
    fr: 'Le modèle de langage n’accepte plus de requêtes pour le moment. Réessayez plus tard.',
    es: 'El modelo de lenguaje no acepta más solicitudes por ahora. Inténtelo más tarde.',
  }),
  aiRefused: rule(ServiceUnavailableError, {
    en: 'The language model declined to write this text.',
    de: 'Das Sprachmodell hat es abgelehnt, diesen Text zu schreiben.',
    fr: 'Le modèle de langage a refusé de rédiger ce texte.',
    es: 'El modelo de lenguaje se negó a escribir este texto.',
  }),
  aiReplyCutOff: rule(ServiceUnavailableError, {
    en: 'The language model’s reply was cut off.',
    de: 'Die Antwort des Sprachmodells wurde abgeschnitten.',
    fr: 'La réponse du modèle de langage a été tronquée.',
    es: 'La respuesta del modelo de lenguaje quedó cortada.',
  }),
  aiReplyInvalid: rule(ServiceUnavailableError, {
    en: 'The language model gave no reply in the required form.',
    de: 'Das Sprachmodell hat keine Antwort in der verlangten Form gegeben.',
    fr: 'Le modèle de langage n’a fourni aucune réponse sous la forme requise.',
    es: 'El modelo de lenguaje no dio ninguna respuesta con la forma requerida.',
  }),
  aiFailed: rule(ServiceUnavailableError, {
    en: 'The language model could not be reached, or did not accept the request.',
    de: 'Das Sprachmodell war nicht erreichbar oder hat die Anfrage nicht angenommen.',
    fr: 'Le modèle de langage est injoignable ou n’a pas accepté la requête.',
    es: 'No se pudo contactar con el modelo de lenguaje o no aceptó la solicitud.',
  }),
});
