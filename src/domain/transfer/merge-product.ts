import { catalogErrors } from '../catalog/errors.js';
import type { CreateProductInput, createProductInput } from '../catalog/inputs.js';
import type { SafeHtml } from '../catalog/new-product.js';
import { maxVariants, Product } from '../catalog/product.js';
import { newSku, repeatedVariants, Variant } from '../catalog/variant.js';
import { fieldErrors, type ValidationError } from '../kernel/errors.js';
import { parse } from '../kernel/parse.js';
import { errorsOf } from '../kernel/result.js';
import { newId } from '../values/id.js';
import { type Descriptions, importedDescriptions } from './descriptions.js';
import {
  errorAt,
  isError,
  over,
  type Place,
  type Problem,
  type ProductDraft,
  type VariantDraft,
  warningAt,
  wholeFile,
} from './draft.js';
import { transferErrors } from './errors.js';
import { matchVariants } from './match-variants.js';
import { type MergedVariant, mergeVariant } from './merge-variant.js';
import type { NamesInUse } from './names-in-use.js';
import { withSaleApplied } from './sale.js';
import { transferWarnings } from './warnings.js';

export interface Surroundings {
  readonly rules: ReturnType<typeof createProductInput>;
  readonly names: NamesInUse;
  /** Units that open orders hold, by variant id. */
  readonly reserved: ReadonlyMap<string, number>;
}

interface VariantRow extends MergedVariant {
  readonly draft: VariantDraft;
  readonly stored: Variant | undefined;
}

/** The product as it would be after the import, checked by the rules of `createProduct`. */
export function mergeProduct(
  draft: ProductDraft,
  safe: SafeHtml | null,
  stored: Product | undefined,
  { rules, names, reserved }: Surroundings,
): { product?: Product; problems: Problem[] } {
  const refusal = refusalOf(draft, stored);
  if (refusal) return { problems: [errorAt(draft.placeOf([]), refusal)] };

  const matches = matchVariants(draft.variants, stored?.variants ?? []);
  const rows = draft.variants.map((variant): VariantRow => {
    const match = matches.get(variant);
    const sku = names.takeSku(draft, variant, match);
    const merged = mergeVariant(
      withSaleApplied(variant, match),
      match,
      sku,
      reserved.get(match?.id ?? '') ?? 0,
    );
    return { ...merged, draft: variant, stored: match };
  });
  const matched = new Set(matches.values());
  const kept = stored?.variants.filter((variant) => !matched.has(variant)) ?? [];

  const descriptions = importedDescriptions(draft, safe, stored);
  const slug = stored?.slug ?? names.takeSlug(draft);
  // A file of products alone has no rows for the rules to check, and they ask for a variant.
  const variants = rows.length > 0 ? rows.map(({ input }) => input) : [asInput(kept[0])];
  const parsed = parse(rules, { ...productFields(draft, stored), ...descriptions, slug, variants });
  const problems = [
    ...errorsOf(parsed).map((error) => problemAt(placeOf(error.path, draft, rows), error)),
    ...problemsAmongVariants(draft, rows, kept),
    ...rows.flatMap(({ warnings }) => warnings),
  ];
  if (!parsed.ok || problems.some(isError)) return { problems };
  return { product: assemble({ ...parsed.value, slug }, descriptions, rows, stored), problems };
}

function refusalOf(
  { missingParent, variants }: ProductDraft,
  stored: Product | undefined,
): ValidationError | undefined {
  if (missingParent && !stored) return transferErrors.parentNotFound({ parent: missingParent });
  return variants.length > maxVariants ? catalogErrors.tooManyVariants({ max: maxVariants }) : undefined;
}

function asInput(variant: Variant | undefined): object {
  return mergeVariant({ placeOf: () => wholeFile }, variant, variant?.sku ?? '', 0).input;
}

function productFields(draft: ProductDraft, stored: Product | undefined): object {
  const storedAlt = (url: string): string | null | undefined =>
    stored?.images.find((image) => image.url === url)?.alt;
  return {
    name: over(draft.name, stored?.name),
    status: draft.status ?? stored?.status,
    vendor: over(draft.vendor, stored?.vendor),
    category: over(draft.category, stored?.category),
    tags: draft.tags ?? stored?.tags,
    images: draft.images?.map(({ url, alt }) => ({ url, alt: over(alt, storedAlt(url)) })) ?? stored?.images,
  };
}

/** "Required" would not say what is, where there is no column to point at. */
function problemAt(place: Place, error: ValidationError): Problem {
  if (place.column !== null || error.code !== fieldErrors.required.code) return errorAt(place, error);
  return errorAt(
    place,
    transferErrors.columnMissing({
      field: error.path.filter((part) => /^(?!variants|amount)\D/.test(part)).join(' '),
    }),
  );
}

function placeOf(path: readonly string[], draft: ProductDraft, rows: readonly VariantRow[]): Place {
  const [field, index, ...rest] = path;
  const row = field === 'variants' ? rows[Number(index)] : undefined;
  if (row)
    return row.draft.placeOf(rest[0] === 'prices' ? ['prices', row.currencies[Number(rest[1])] ?? ''] : rest);
  const image = field === 'images' ? draft.images?.[Number(index)] : undefined;
  return image?.placeOf(rest) ?? draft.placeOf(path);
}

/** A second row for a stored variant, with no options to tell it apart, is a slip and not a new variant. */
function repeatedSku({ sku, options }: VariantDraft, rows: readonly VariantRow[]): string | undefined {
  return sku && !options?.length && rows.some(({ stored }) => stored?.sku === sku) ? sku : undefined;
}

/** `kept` are the stored variants that the file does not mention. */
function problemsAmongVariants(
  draft: ProductDraft,
  rows: readonly VariantRow[],
  kept: readonly Variant[],
): Problem[] {
  const all = [...kept, ...rows.map((row) => ({ options: row.draft.options ?? row.stored?.options }))];
  const problems = repeatedVariants(all).map((error) =>
    errorAt((rows[Number(error.path[0]) - kept.length]?.draft ?? draft).placeOf(['options']), error),
  );
  const added: VariantRow[] = [];
  for (const row of rows.filter(({ stored }) => !stored)) {
    const sku = repeatedSku(row.draft, rows);
    if (sku) problems.push(errorAt(row.draft.placeOf(['sku']), catalogErrors.skuRepeated({ sku })));
    else added.push(row);
  }
  if (kept.length === 0 || added.length === 0) return problems;

  const place = draft.placeOf([]);
  if (all.length > maxVariants)
    problems.push(errorAt(place, catalogErrors.tooManyVariants({ max: maxVariants })));
  const unclear = added.filter((row) => !row.draft.options);
  const skus = kept.map(({ sku }) => sku).join(', ');
  return [
    ...problems,
    ...unclear.map((row) => errorAt(row.draft.placeOf(['sku']), transferErrors.variantUnclear())),
    ...(unclear.length > 0 ? [] : [warningAt(place, transferWarnings.variantsKept({ skus }))]),
  ];
}

/** Stored variants keep their id and their place; new ones follow. */
function assemble(
  input: CreateProductInput & { slug: string },
  descriptions: Descriptions,
  rows: readonly VariantRow[],
  stored: Product | undefined,
): Product {
  const id = stored?.id ?? newId();
  const variants = new Map(stored?.variants.map((variant) => [variant.id, variant]));
  for (const [index, { free: _free, sku, ...given }] of input.variants.slice(0, rows.length).entries()) {
    const variantId = rows[index]?.stored?.id ?? newId();
    variants.set(
      variantId,
      Variant.restore({ id: variantId, productId: id, sku: sku ?? newSku(), ...given }),
    );
  }
  return Product.restore({
    id,
    version: stored?.version ?? 1,
    ...input,
    ...descriptions,
    variants: [...variants.values()],
  });
}
