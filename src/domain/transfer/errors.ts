import { ValidationError } from '../kernel/errors.js';
import { defineErrors, rule } from '../kernel/rule.js';

/** What can be wrong with a catalogue file. */
export const transferErrors = defineErrors({
  fileTooLarge: rule(ValidationError, {
    en: 'A file may have up to {megabytes, number} MB and {rows, number} rows. Split this one.',
    de: 'Eine Datei darf bis zu {megabytes, number} MB und {rows, number} Zeilen haben. Teilen Sie diese auf.',
    fr: 'Un fichier peut compter jusqu’à {megabytes, number} Mo et {rows, number} lignes. Divisez celui-ci.',
    es: 'Un archivo admite hasta {megabytes, number} MB y {rows, number} filas. Divida este.',
  }),
  fileEmpty: rule(ValidationError, {
    en: 'The file has no product rows.',
    de: 'Die Datei enthält keine Produktzeilen.',
    fr: 'Le fichier ne contient aucune ligne de produit.',
    es: 'El archivo no tiene filas de productos.',
  }),
  fileNotCsv: rule(ValidationError, {
    en: 'This is a workbook, an archive or another binary file. Unpack it, or save it as CSV.',
    de: 'Dies ist eine Arbeitsmappe, ein Archiv oder eine andere Binärdatei. Entpacken Sie sie oder speichern Sie sie als CSV.',
    fr: 'C’est un classeur, une archive ou un autre fichier binaire. Décompressez-le ou enregistrez-le en CSV.',
    es: 'Es un libro de cálculo, un archivo comprimido u otro binario. Descomprímalo o guárdelo como CSV.',
  }),
  encodingUnclear: rule(ValidationError, {
    en: 'The encoding of the file is unclear near “{text}”. Save it as UTF-8, or name the encoding, as in --encoding windows-1251.',
    de: 'Die Kodierung der Datei ist bei „{text}“ unklar. Speichern Sie sie als UTF-8 oder nennen Sie die Kodierung, etwa --encoding windows-1251.',
    fr: 'L’encodage du fichier est incertain près de « {text} ». Enregistrez-le en UTF-8 ou indiquez l’encodage, par exemple --encoding windows-1251.',
    es: 'La codificación del archivo no está clara cerca de «{text}». Guárdelo como UTF-8 o indique la codificación, por ejemplo --encoding windows-1251.',
  }),
  encodingUnknown: rule(ValidationError, {
    en: 'There is no encoding called {encoding}.',
    de: 'Es gibt keine Kodierung namens {encoding}.',
    fr: 'Aucun encodage ne s’appelle {encoding}.',
    es: 'No existe ninguna codificación llamada {encoding}.',
  }),
  headersUnknown: rule(ValidationError, {
    en: 'These are not the English headers of a Shopify or WooCommerce product export: {headers}. Translate each with --map "Their header=Ours", as in --map "Preis=Regular price".',
    de: 'Dies sind nicht die englischen Spaltennamen eines Produktexports von Shopify oder WooCommerce: {headers}. Übersetzen Sie jeden mit --map, etwa --map "Preis=Regular price".',
    fr: 'Ce ne sont pas les en-têtes anglais d’un export de produits Shopify ou WooCommerce : {headers}. Traduisez chacun avec --map, par exemple --map "Prix=Regular price".',
    es: 'Estos no son los encabezados en inglés de una exportación de productos de Shopify o WooCommerce: {headers}. Traduzca cada uno con --map, por ejemplo --map "Precio=Regular price".',
  }),
  headerRepeated: rule(ValidationError, {
    en: 'This column and the column “{other}” hold the same field. Remove one.',
    de: 'Diese Spalte und die Spalte „{other}“ enthalten dasselbe Feld. Entfernen Sie eine.',
    fr: 'Cette colonne et la colonne « {other} » contiennent le même champ. Supprimez-en une.',
    es: 'Esta columna y la columna «{other}» contienen el mismo campo. Quite una.',
  }),
  headerMapUnused: rule(ValidationError, {
    en: '“{from}={to}” maps nothing: the first must be a header of the file, the second a header of its format.',
    de: '„{from}={to}“ bewirkt nichts: Links muss eine Spalte der Datei stehen, rechts eine ihres Formats.',
    fr: '« {from}={to} » est sans effet : il faut un en-tête du fichier, puis un en-tête de son format.',
    es: '«{from}={to}» no tiene efecto: primero va un encabezado del archivo y luego uno de su formato.',
  }),
  columnMissing: rule(ValidationError, {
    en: 'This row is new to the shop and needs a column for “{field}”. Add one, or name it with --map.',
    de: 'Diese Zeile ist neu im Shop und braucht eine Spalte für „{field}“. Ergänzen Sie eine, oder benennen Sie sie mit --map.',
    fr: 'Cette ligne est nouvelle dans la boutique et exige une colonne pour « {field} ». Ajoutez-en une ou désignez-la avec --map.',
    es: 'Esta fila es nueva en la tienda y necesita una columna para «{field}». Añada una o indíquela con --map.',
  }),
  quoteNotClosed: rule(ValidationError, {
    en: 'A quotation mark opens a cell in this row and is never closed. The file may be cut off.',
    de: 'Ein Anführungszeichen öffnet in dieser Zeile eine Zelle und wird nie geschlossen. Die Datei ist vielleicht abgeschnitten.',
    fr: 'Un guillemet ouvre une cellule de cette ligne sans jamais être fermé. Le fichier est peut-être tronqué.',
    es: 'Unas comillas abren una celda de esta fila y nunca se cierran. Puede que el archivo esté cortado.',
  }),
  rowTooLong: rule(ValidationError, {
    en: 'This row has {cells, number} cells and the header {headers, number}. Put quotation marks around a value that holds the separator.',
    de: 'Diese Zeile hat {cells, number} Zellen, die Kopfzeile {headers, number}. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.',
    fr: 'Cette ligne a {cells, number} cellules et l’en-tête {headers, number}. Mettez entre guillemets toute valeur qui contient le séparateur.',
    es: 'Esta fila tiene {cells, number} celdas y el encabezado {headers, number}. Ponga entre comillas los valores que contengan el separador.',
  }),
  cellNotANumber: rule(ValidationError, {
    en: '“{value}” is not a number.',
    de: '„{value}“ ist keine Zahl.',
    fr: '« {value} » n’est pas un nombre.',
    es: '«{value}» no es un número.',
  }),
  numberAmbiguous: rule(ValidationError, {
    en: '“{value}” is ambiguous: nothing in the file tells whether its separator marks thousands or decimals. Write it without a thousands separator, or with two decimals.',
    de: '„{value}“ ist mehrdeutig: Die Datei zeigt nicht, ob das Zeichen Tausender oder Nachkommastellen trennt. Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit zwei Nachkommastellen.',
    fr: '« {value} » est ambigu : rien dans le fichier n’indique si le séparateur marque les milliers ou les décimales. Écrivez-le sans séparateur de milliers, ou avec deux décimales.',
    es: '«{value}» es ambiguo: nada en el archivo indica si el separador marca miles o decimales. Escríbalo sin separador de miles o con dos decimales.',
  }),
  saleDateUnclear: rule(ValidationError, {
    en: '“{value}” does not tell whether the sale is on. Write the date as 2030-12-31.',
    de: '„{value}“ lässt offen, ob das Angebot gilt. Schreiben Sie das Datum als 2030-12-31.',
    fr: '« {value} » ne permet pas de savoir si la promotion est en cours. Écrivez la date sous la forme 2030-12-31.',
    es: '«{value}» no permite saber si la oferta está vigente. Escriba la fecha como 2030-12-31.',
  }),
  parentNotFound: rule(ValidationError, {
    en: 'No variable product in the file or the shop is “{parent}”.',
    de: 'Kein variables Produkt in der Datei oder im Shop ist „{parent}“.',
    fr: 'Aucun produit variable du fichier ou de la boutique ne correspond à « {parent} ».',
    es: 'Ningún producto variable del archivo o de la tienda es «{parent}».',
  }),
  variantUnclear: rule(ValidationError, {
    en: 'The product has several variants. Give the SKU or the options of the one that this row means.',
    de: 'Das Produkt hat mehrere Varianten. Geben Sie die SKU oder die Optionen der gemeinten an.',
    fr: 'Le produit a plusieurs variantes. Indiquez le SKU ou les options de celle que vise cette ligne.',
    es: 'El producto tiene varias variantes. Indique el SKU o las opciones de la que corresponde a esta fila.',
  }),
});
