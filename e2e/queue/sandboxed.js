// A processor that BullMQ runs in a child process of its own.
import { batchWorker } from '@x/itertools/concurrent';
import { throwers } from '../../packages/itertools/test/concurrent/workers/throwers.js';

export default batchWorker((kind) => throwers[kind].run());
