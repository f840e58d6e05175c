// Sorts records of bytes, in memory or through a file. It knows nothing of what they stand for.
export { byteOrder } from './byte-order.js';
export { ByteWriter } from './byte-writer.js';
export {
  type Block,
  BlockCursor,
  blockOf,
  ListCursor,
  RecordCursor,
  type RecordList,
  type RecordOrder,
} from './cursor.js';
export { invertKey, writeNumberKey, writeStringKey } from './key-bytes.js';
export { RecordBatch } from './record-batch.js';
export { RecordSorter } from './record-sorter.js';
export { ScratchFile } from './scratch-file.js';
