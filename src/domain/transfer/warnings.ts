import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

/** What an import changed or left out, without refusing the file. */
export const transferWarnings = defineErrors({
  columnsIgnored: rule(ValidationError, {
    en: 'These columns are unknown and were not read: {headers}. To read one, use --map "Their header=Ours".',
    de: 'Diese Spalten sind unbekannt und wurden nicht gelesen: {headers}. Mit --map lassen sie sich zuordnen.',
    fr: 'Ces colonnes sont inconnues et n’ont pas été lues : {headers}. Utilisez --map pour les associer.',
    es: 'Estas columnas son desconocidas y no se leyeron: {headers}. Use --map para asignarlas.',
  }),
  saleNotOn: rule(ValidationError, {
    en: 'The sale is over or has not begun, so the regular price was taken.',
    de: 'Das Angebot ist vorbei oder hat nicht begonnen, daher gilt der reguläre Preis.',
    fr: 'La promotion est terminée ou n’a pas commencé : le prix normal a été retenu.',
    es: 'La oferta terminó o no ha empezado, así que se tomó el precio normal.',
  }),
  currencySignDiffers: rule(ValidationError, {
    en: 'Prices such as “{value}” were read as {currency}, without conversion.',
    de: 'Preise wie „{value}“ wurden ohne Umrechnung als {currency} gelesen.',
    fr: 'Les prix tels que « {value} » ont été lus en {currency}, sans conversion.',
    es: 'Los precios como «{value}» se leyeron en {currency}, sin conversión.',
  }),
  digitsLost: rule(ValidationError, {
    en: 'A spreadsheet rounded this code to {value}, so it was not read.',
    de: 'Eine Tabellenkalkulation hat diesen Code zu {value} gerundet, daher wurde er nicht gelesen.',
    fr: 'Un tableur a arrondi ce code en {value} : il n’a pas été lu.',
    es: 'Una hoja de cálculo redondeó este código a {value}, así que no se leyó.',
  }),
  productKindSkipped: rule(ValidationError, {
    en: 'Products of the kind “{kind}” cannot be sold here. This one was skipped.',
    de: 'Produkte der Art „{kind}“ lassen sich hier nicht verkaufen. Dieses wurde übersprungen.',
    fr: 'Les produits de type « {kind} » ne peuvent pas être vendus ici. Celui-ci a été ignoré.',
    es: 'Los productos de tipo «{kind}» no se pueden vender aquí. Este se omitió.',
  }),
  unpricedSkipped: rule(ValidationError, {
    en: 'This has no price, so it was not for sale and was skipped.',
    de: 'Dies hat keinen Preis, war also nicht käuflich und wurde übersprungen.',
    fr: 'Cet article n’a pas de prix : il n’était pas en vente et a été ignoré.',
    es: 'Esto no tiene precio, así que no estaba a la venta y se omitió.',
  }),
  variationDisabled: rule(ValidationError, {
    en: 'This variation is switched off, so it was given no stock.',
    de: 'Diese Variante ist deaktiviert und erhielt daher keinen Bestand.',
    fr: 'Cette variation est désactivée : elle n’a reçu aucun stock.',
    es: 'Esta variación está desactivada, así que quedó sin existencias.',
  }),
  sharedStockSplit: rule(ValidationError, {
    en: 'The variations share a stock of {stock, number}. It was divided among them.',
    de: 'Die Varianten teilen sich einen Bestand von {stock, number}. Er wurde auf sie verteilt.',
    fr: 'Les variations partagent un stock de {stock, number}. Il a été réparti entre elles.',
    es: 'Las variaciones comparten {stock, number} unidades. Se repartieron entre ellas.',
  }),
  imageSkipped: rule(ValidationError, {
    en: '“{value}” is a file name, not a web address. The image was left out.',
    de: '„{value}“ ist ein Dateiname, keine Webadresse. Das Bild wurde ausgelassen.',
    fr: '« {value} » est un nom de fichier, pas une adresse web. L’image a été omise.',
    es: '«{value}» es un nombre de archivo, no una dirección web. Se omitió la imagen.',
  }),
  skuMadeUnique: rule(ValidationError, {
    en: 'Another variant has the SKU {given}, so this one has {sku}.',
    de: 'Eine andere Variante hat die SKU {given}, daher hat diese {sku}.',
    fr: 'Une autre variante porte le SKU {given} : celle-ci porte donc {sku}.',
    es: 'Otra variante tiene el SKU {given}, así que esta lleva {sku}.',
  }),
  markedFree: rule(ValidationError, {
    en: 'The price is zero, so the variant was marked as free.',
    de: 'Der Preis ist null, daher wurde die Variante als kostenlos markiert.',
    fr: 'Le prix est nul : la variante a été marquée comme gratuite.',
    es: 'El precio es cero, así que la variante se marcó como gratuita.',
  }),
  negativeStockRaised: rule(ValidationError, {
    en: 'The stock is {stock, number} and backorders are off, so it became 0.',
    de: 'Der Bestand ist {stock, number} und Nachbestellungen sind aus, daher wurde er zu 0.',
    fr: 'Le stock est de {stock, number} sans commandes en attente autorisées : il passe à 0.',
    es: 'Las existencias son {stock, number} y no se admiten pedidos pendientes, así que pasaron a 0.',
  }),
  stockBelowReserved: rule(ValidationError, {
    en: 'Open orders hold {reserved, number} units, more than the {stock, number} in the file. None are left to sell.',
    de: 'Offene Bestellungen halten {reserved, number} Stück, mehr als die {stock, number} in der Datei. Es bleibt nichts zu verkaufen.',
    fr: 'Les commandes en cours retiennent {reserved, number} unités, plus que les {stock, number} du fichier. Il n’en reste aucune à vendre.',
    es: 'Los pedidos abiertos retienen {reserved, number} unidades, más que las {stock, number} del archivo. No queda ninguna a la venta.',
  }),
  stockNotGiven: rule(ValidationError, {
    en: 'The file tracks stock but gives no quantities, so new variants start with none.',
    de: 'Die Datei führt Bestand, nennt aber keine Mengen. Neue Varianten beginnen daher bei 0.',
    fr: 'Le fichier suit le stock sans donner de quantités : les nouvelles variantes partent de 0.',
    es: 'El archivo controla existencias pero no da cantidades, así que las variantes nuevas empiezan en 0.',
  }),
  variantsKept: rule(ValidationError, {
    en: 'The shop also has variants that the file lacks, and keeps them: {skus}.',
    de: 'Der Shop hat außerdem Varianten, die der Datei fehlen, und behält sie: {skus}.',
    fr: 'La boutique a aussi des variantes absentes du fichier, et les conserve : {skus}.',
    es: 'La tienda también tiene variantes que faltan en el archivo, y las conserva: {skus}.',
  }),
  variationRepeated: rule(ValidationError, {
    en: 'An earlier variation has the same options, so this one was skipped.',
    de: 'Eine frühere Variante hat dieselben Optionen, daher wurde diese übersprungen.',
    fr: 'Une variation précédente a les mêmes options : celle-ci a été ignorée.',
    es: 'Una variación anterior tiene las mismas opciones, así que esta se omitió.',
  }),
});
