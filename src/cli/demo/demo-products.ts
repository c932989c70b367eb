export interface DemoProduct {
  readonly name: string;
  readonly category: string;
  readonly description: string;
  readonly option?: string;
  /** Prices are whole numbers, so that they suit any currency. */
  readonly variants: readonly (readonly [sku: string, price: number, stock: number, optionValue?: string])[];
}

export const demoProducts: readonly DemoProduct[] = [
  {
    name: 'Stoneware Mug',
    category: 'Cups',
    description: 'Thrown thick so that coffee stays warm. Holds 350 ml and goes in the dishwasher.',
    option: 'Glaze',
    variants: [
      ['MUG-SAND', 18, 400, 'Sand'],
      ['MUG-MOSS', 18, 250, 'Moss'],
      ['MUG-INK', 20, 120, 'Ink'],
    ],
  },
  {
    name: 'Café au Lait Bowl',
    category: 'Cups',
    description: 'Wide enough for a croissant, with a foot that keeps fingers cool.',
    variants: [['BOWL-CAFE', 22, 80]],
  },
  {
    name: 'Morning Blend Coffee',
    category: 'Coffee and tea',
    description: 'Whole beans, roasted medium, with notes of cocoa and hazelnut.',
    option: 'Size',
    variants: [
      ['COFFEE-250', 12, 600, '250 g'],
      ['COFFEE-1000', 39, 150, '1 kg'],
    ],
  },
  {
    name: 'Smoked Black Tea',
    category: 'Coffee and tea',
    description: 'Loose leaves dried over pine. A tin of 100 g makes about forty cups.',
    variants: [['TEA-SMOKED', 14, 200]],
  },
  {
    name: 'Pour-Over Dripper',
    category: 'Brewing',
    description: 'A ribbed porcelain cone for one or two cups. Takes size 2 paper filters.',
    variants: [['DRIPPER-02', 26, 90]],
  },
  {
    name: 'Linen Apron',
    category: 'Kitchen',
    description: 'Washed linen with crossed straps and one deep pocket.',
    option: 'Size',
    variants: [
      ['APRON-S', 45, 30, 'S'],
      ['APRON-M', 45, 40, 'M'],
      ['APRON-L', 45, 0, 'L'],
    ],
  },
  {
    name: 'Hand Grinder',
    category: 'Brewing',
    description: 'Steel burrs and thirty steps, from espresso to press.',
    variants: [['GRINDER-01', 84, 25]],
  },
  {
    name: 'Copper Kettle',
    category: 'Brewing',
    description: 'A hammered gooseneck kettle from a small run. Only three were left.',
    variants: [['KETTLE-COPPER', 120, 3]],
  },
];
