import { createProductInput } from '../../domain/catalog/inputs.js';
import { hasMarkup } from '../../domain/transfer/descriptions.js';
import { isError, type Problem, type Reading } from '../../domain/transfer/draft.js';
import { mergeProduct, type Surroundings } from '../../domain/transfer/merge-product.js';
import { NamesInUse } from '../../domain/transfer/names-in-use.js';
import type { ImportOutcome } from '../../domain/transfer/report.js';
import { transferWarnings } from '../../domain/transfer/warnings.js';
import type { Context } from '../pipeline/context.js';
import { findStored } from './find-stored.js';
import { type Change, writeBatch } from './write-batch.js';

export interface ImportMode {
  readonly dryRun: boolean;
  readonly skipInvalid: boolean;
}

/** One pass over a file, inside one transaction. Once the file is bound to be refused it only checks. */
export class ImportRun {
  private readonly rules: Surroundings['rules'];
  private readonly names = new NamesInUse();
  private readonly productIds = new Set<string>();
  private readonly problems: Problem[];
  private variants = 0;
  private refused = false;

  constructor(
    private readonly context: Context,
    private readonly mode: ImportMode,
    fileWarnings: readonly Problem[],
  ) {
    this.rules = createProductInput(context.shop);
    this.problems = [...fileWarnings];
  }

  private get writes(): boolean {
    return !this.mode.dryRun && !this.refused;
  }

  /** False when a rival took a slug or a SKU meanwhile. */
  async take(batch: readonly Reading[]): Promise<boolean> {
    const { context, rules, names, productIds } = this;
    const drafts = batch.flatMap(({ draft }) => draft ?? []);
    const stored = await findStored(context, drafts, { names, written: productIds, lock: this.writes });
    const variantIds = [...stored.values()].flatMap(({ variants }) => variants.map(({ id }) => id));
    const surroundings = { rules, names, reserved: await context.imports.reserved(variantIds) };

    const changes = new Map<string, Change>();
    const keys = new Map<string, string>();
    for (const { draft, problems } of batch) {
      this.note(problems);
      if (!draft) continue;
      const body = draft.descriptionHtml;
      const safe = body && hasMarkup(body) ? await context.html.sanitize(body) : null;
      const before = stored.get(draft);
      // A price list can name one product many times, once by each of its SKUs.
      const latest = changes.get(before?.id ?? '')?.after ?? before;
      const { product, problems: found } = mergeProduct(draft, safe, latest, surroundings);
      this.note(found.filter((problem) => !problems.some((known) => explains(known, problem))));
      if (!product || problems.some(isError)) continue;

      changes.set(product.id, { before, after: product });
      if (draft.name) keys.set(draft.key, product.id);
      productIds.add(product.id);
      this.variants += draft.variants.length;
    }
    if (!this.writes) return true;
    if (!(await writeBatch(context, [...changes.values()]))) return false;
    await context.imports.remember(keys);
    return true;
  }

  outcome(): ImportOutcome {
    const sorted = this.problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    // A shop with several locations exports no quantities at all: saying so once is enough.
    const isUncounted = ({ error }: Problem): boolean => error.code === transferWarnings.stockNotGiven.code;
    const firstUncounted = sorted.find(isUncounted);
    const problems = sorted.filter((problem) => problem === firstUncounted || !isUncounted(problem));
    if (this.refused) return { refused: true, products: 0, variants: 0, problems };
    return { refused: false, products: this.productIds.size, variants: this.variants, problems };
  }

  private note(problems: readonly Problem[]): void {
    for (const problem of problems) this.problems.push(problem);
    this.refused ||= !this.mode.skipInvalid && problems.some(isError);
  }
}

/** A cell that could not be read is not also reported as missing. */
function explains(known: Problem, other: Problem): boolean {
  return isError(known) && known.row === other.row && known.column === other.column;
}
