const words = (text) => text.split(' ');

const colours = words('Amber Black Coral Green Indigo Ivory Maroon Ochre Purple Silver Yellow');
const materials = words('Bamboo Canvas Cotton Denim Hemp Leather Linen');
const sizes = words('Small Medium Large');

/** No word here begins or resembles another, so prefix and typo matching leave the right answers alone. */
export const commonWords = words(
  'apron backpack blanket cardigan curtain cushion duffel glove hammock hoodie jacket kimono mitten ' +
    'napkin overall parka poncho pyjama sandal scarf slipper sweater trouser umbrella wallet',
);
/** Each is in the name of one product, however large the catalogue. */
export const rareWords = words('zeppelin quokka fjord gazebo juniper obelisk xylophone narwhal');

export const scarceStock = 10;
const ampleStock = 100_000;

const cycle = (list, index) => list[index % list.length];

/** The same products on every run, and a larger catalogue begins with the smaller one. Prices are cents. */
export function makeCatalogue(size) {
  const products = Array.from({ length: size }, (_, index) => makeProduct(index));
  const [scarceVariant, ...ampleVariants] = products.flatMap((product) => product.variants);
  scarceVariant.stock = scarceStock;
  const bySlug = new Map(products.map((product) => [product.slug, product]));
  return { products, bySlug, scarceVariant, ampleVariants };
}

function makeProduct(index) {
  const [colour, material, kind] = [colours, materials, commonWords].map((list) => cycle(list, index));
  const name = [colour, material, kind, rareWords[index], index + 1].filter(Boolean).join(' ');
  return {
    name,
    slug: name.toLowerCase().replaceAll(' ', '-'),
    description: `This ${kind} is made of ${material.toLowerCase()} in short runs, finished by hand and meant for years of daily use.`,
    variants: sizes.map((size, position) => ({
      sku: `SKU-${String(index * sizes.length + position).padStart(6, '0')}`,
      size,
      price: 500 + ((index * 7919) % 9000) + position * 250,
      stock: ampleStock,
    })),
  };
}
