import type { SourceChange } from '../interfaces/changes.js';
import type { Account, Entry } from './journal.js';
import { revertSplices } from './revert-splices.js';
import type { SpliceLedger } from './splice-ledger.js';

/** The changes of one call, which are taken back together. */
export interface Call {
  readonly ledger: Account;
  readonly owner: object;
  readonly changes: readonly unknown[];
}

interface SpliceCall extends Call {
  readonly ledger: SpliceLedger<unknown>;
  readonly changes: readonly SourceChange<unknown>[];
}

export function isOfSplices(call: Call): call is SpliceCall {
  return 'splice' in call.ledger;
}

/** Gathers the entries of each call. The calls of each ledger keep their order. */
export function callsOf(entries: readonly Entry[]): Call[] {
  const calls: Call[] = [];
  const latest = new Map<Account, { call: number; changes: unknown[] }>();
  for (const { ledger, owner, change, call } of entries) {
    const open = latest.get(ledger);
    if (open?.call === call) open.changes.push(change);
    else {
      const changes = [change];
      latest.set(ledger, { call, changes });
      calls.push({ ledger, owner, changes });
    }
  }
  return calls;
}

/**
 * Takes back a call, which adds to `entries`. A subclass's splice may change other owners meanwhile,
 * as by writing to a log. That is taken back too for those that are being restored themselves.
 */
export function revertCall(
  call: Call,
  entries: readonly Entry[],
  isRestored: (ledger: Account) => boolean,
): void {
  const start = entries.length;
  takeBack(call);
  const echoes = entries
    .slice(start)
    .filter((it) => it.ledger !== call.ledger && isRestored(it.ledger));
  if (echoes.length === 0) return;
  for (const echo of callsOf(echoes).reverse()) takeBack(echo);
}

function takeBack(call: Call): void {
  if (isOfSplices(call)) revertSplices(call.ledger, call.owner, call.changes);
  else call.ledger.revert?.(call.owner, call.changes);
}
