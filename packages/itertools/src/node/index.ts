export { sortedOnDisk, type SortedOnDiskOptions } from './sorted-on-disk.js';
