import { batchWorker } from '@x/itertools/concurrent';
import { work } from './job.js';

export default batchWorker(work);
