import type { Settings } from '../config.js';
import type { Database } from '../db/database.js';
import type { EventFeed } from '../services/events/ports.js';
import type { Logger } from '../services/pipeline/context.js';

/** Adds a step to closing. The steps run in reverse. */
export type OnClose = (release: () => Promise<unknown>) => void;

/** What exists before the ports do. */
export interface Surroundings {
  readonly settings: Settings;
  readonly database: Database;
  readonly feed: EventFeed;
  readonly log: Logger;
  readonly onClose: OnClose;
}
