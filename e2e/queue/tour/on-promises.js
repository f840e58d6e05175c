import { splitMapJoinIterator } from '@x/itertools/concurrent';
import { customerOf, orders, seal } from './job.js';

for await (const line of splitMapJoinIterator(orders(), customerOf, seal)) console.log(line);
