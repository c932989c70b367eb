import type { Settings } from '../config.js';
import type { Logger } from '../services/pipeline/context.js';
import type { Execute } from '../services/pipeline/pipeline.js';
import type { Ports, Repositories } from '../services/ports.js';

/** What the HTTP layer gets from the app. */
export interface HttpDependencies {
  readonly settings: Settings;
  readonly log: Logger;
  readonly execute: Execute;
  readonly ports: Ports;
  readonly repositories: Repositories;
}
