import pMap from 'p-map';
import * as f from '../callbacks.js';

export const overlapped = (open) => pMap(open(), f.lookUp, { concurrency: 8 });
export const overlappedArray = overlapped;
