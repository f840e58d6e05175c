import type { Call } from '../calls/call.js';
import type { Usage } from '../calls/usage.js';
import type { Session } from '../reading/inputs.js';
import type { Job } from '../rows/job.js';

export interface Command extends Usage {
  /** Makes its work on each match, if threads can share that. */
  readonly jobOf?: (call: Call) => Job;
  /** Whether a call can add its output to its only input, and still come to an end. */
  readonly mayAppend?: (call: Call) => boolean;
  /** @throws WrongCallError before it reads anything, or Failure. */
  run(call: Call, session: Session): Promise<void>;
}
