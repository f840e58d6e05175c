import type { Call } from '../calls/call.js';
import type { Usage } from '../calls/usage.js';
import type { Session } from '../reading/inputs.js';

export interface Command extends Usage {
  /** @throws WrongCallError before it reads anything, or Failure. */
  run(call: Call, session: Session): Promise<void>;
}
