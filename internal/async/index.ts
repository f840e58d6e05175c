export * from './channel-iterator.js';
export * from './waiting/closing.js';
export * from './waiting/fifo.js';
export {
  dropHold,
  isOneShot,
  OwnedBody,
  takeHold,
  type ReadableStreamLike,
} from './sources/holds.js';
export * from './channels/input.js';
export * from './iterator.js';
export * from './native.js';
export * from './operate.js';
export * from './channels/source-channel.js';
export * from './sources/source.js';
export * from './waiting/step.js';
export { afterTimers, areTimersOverdue, pacing, realTimers } from './waiting/timers.js';
export * from './channels/unreached.js';
export type { WaitingRoom } from './channels/waiting-room.js';
