import { batchWorker } from '@x/itertools/concurrent';
import { seal } from './job.js';

export default batchWorker(seal);
