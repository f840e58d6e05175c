import { show } from '#internal/arguments';
import type { SchemaIssue } from './standard-schema.js';

const MOST_ISSUES_SHOWN = 5;
// Some libraries quote the refused value in full.
const LONGEST_ISSUE = 200;
const BLANKS_AND_CONTROLS = /(?:\s|[^ -~\u00a0-\uffff])+/g;

/** Puts the first issues on one short line: `lines[0].price: Too small; id: Required`. */
export function showIssues(issues: readonly SchemaIssue[]): string {
  const shown: string[] = [];
  // ArkType's list is a subclass of Array, so `slice` and `map` would call its constructor.
  for (const issue of issues) {
    if (shown.push(showIssue(issue)) === MOST_ISSUES_SHOWN) break;
  }
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
  return shown.join('; ') || 'no reason given';
}

function showIssue({ message, path = [] }: SchemaIssue): string {
  let place = '';
  for (const segment of path) place += showKey(keyOf(segment));
  const text = place === '' ? message : `${place.replace(/^\./, '')}: ${message}`;
  const line = text.slice(0, LONGEST_ISSUE).replace(BLANKS_AND_CONTROLS, ' ');
  return text.length > LONGEST_ISSUE ? `${line}...` : line;
}

function keyOf(segment: unknown): unknown {
  return typeof segment === 'object' && segment !== null && 'key' in segment
    ? segment.key
    : segment;
}

function showKey(key: unknown): string {
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${show(key)}]`;
}
