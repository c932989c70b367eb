import type { Caller } from '../services/pipeline/context.js';
import type { Execute } from '../services/pipeline/pipeline.js';
import type { Repositories } from '../services/ports.js';

export interface RequestContext {
  readonly caller: Caller;
  readonly execute: Execute;
  /** For loaders alone: they follow a link from something that a use case has already let the caller see. */
  readonly repositories: Repositories;
}
