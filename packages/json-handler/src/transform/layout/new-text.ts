// Lays out new text like its neighbours.
import type { LastGap } from './draft.js';
import type { NewMember } from './edited-copy.js';
import { isBlank, isLineBreak } from './gap.js';
import type { Neighbours } from './neighbours.js';
import type { NewValue } from './new-value.js';

/** For an object that spans lines in a document where nothing is indented yet. */
const USUAL_INDENT = '  ';

/** The text for the value that has just been read, at `depth`. */
export function replacementText(
  value: NewValue,
  wasContainer: boolean,
  neighbours: Neighbours,
  depth: number,
): string {
  if (value.isScalar) return value.text('', 0);
  // The members of the old value say most about how the new one should look.
  const oldLead = wasContainer ? neighbours.leadAt(depth + 1) : undefined;
  const innermost = oldLead === undefined ? depth : depth + 1;
  const line = innermost > 0 ? lineOf(neighbours.leadAt(innermost)) : undefined;
  if (line === undefined) return value.inOneLine(isSpaced(neighbours, innermost));
  const unit = indentUnit(neighbours, innermost);
  return value.inLines(innermost === depth ? line : line.slice(0, line.length - unit.length), unit);
}

/**
 * The text from the last value of an object, or from its brace, up to its closing brace. The `gap`
 * stood there, and the new members go after its comments.
 */
export function additionText(
  members: readonly NewMember[],
  gap: LastGap,
  neighbours: Neighbours,
  depth: number,
): string {
  const endOfComments = startOfClosingBlanks(gap.text);
  const comments = gap.text.slice(0, endOfComments);
  let closing = gap.text.slice(endOfComments);
  const lastLead = neighbours.leadAt(depth);
  const commentUnit = lastLead === undefined ? indentOfComment(comments, closing) : undefined;
  const unit = commentUnit ?? indentUnit(neighbours, depth);
  let line = lineOf(lastLead);
  if (line === undefined) {
    const ownLine = depth > 1 ? lineOf(neighbours.leadAt(depth - 1)) : undefined;
    if (lastLead === undefined && !beginsLine(closing)) closing = ownLine ?? closing;
    const needsLine = lastLead === undefined || /[^, \t]/.test(comments);
    if (needsLine && beginsLine(closing)) line = closing + unit;
  }

  const colon = colonAround(neighbours, depth) ?? (line === undefined ? ':' : ': ');
  const spaced = isSpaced(neighbours, depth);
  const texts = members.map(({ name, value }) => {
    const text = line === undefined ? value.inOneLine(spaced) : value.inLines(line, unit);
    return name.quoted.text + colon + text;
  });
  const needsComma = !gap.hasComma && !gap.isAtFirstMember;
  // Some put the comma at the start of a line.
  const lastLine = lastLineOf(lastLead);
  if (needsComma && lastLine?.includes(',')) {
    return comments + lastLine + texts.join(lastLine) + closing;
  }
  const between = line ?? (spaced ? ' ' : '');
  const before = line ?? (gap.isAtFirstMember && !beginsLine(closing) ? closing : between);
  const added = texts.join(`,${between}`) + (gap.hasComma ? ',' : '');
  return (needsComma ? ',' : '') + comments + before + added + closing;
}

/** The last line break of a lead, and the indentation after it, in which a comma counts as a blank. */
function lineOf(lead: string | undefined): string | undefined {
  return lastLineOf(lead)?.replace(',', ' ');
}

function lastLineOf(lead = ''): string | undefined {
  let last = lead.length - 1;
  while (last >= 0 && !isLineBreak(lead.charCodeAt(last))) last--;
  if (last < 0) return undefined;
  return lead.slice(last > 0 && lead[last - 1] === '\r' && lead[last] === '\n' ? last - 1 : last);
}

const beginsLine = (text: string) => text.startsWith('\n') || text.startsWith('\r');

/** Where the blanks at the end of a gap begin, with the line break before them. */
function startOfClosingBlanks(gap: string): number {
  let start = gap.length;
  while (start > 0 && isBlank(gap.charCodeAt(start - 1))) start--;
  if (start > 0 && gap[start - 1] === '\n') start--;
  return start > 0 && gap[start - 1] === '\r' ? start - 1 : start;
}

/** By how much the first comment that begins a line is indented beyond the closing brace, if at all. */
function indentOfComment(comments: string, closing: string): string | undefined {
  const indent = /[\r\n]([ \t]+)\/[/*]/.exec(comments)?.[1];
  const outer = closing.replace(/^\r?\n?/, '');
  return indent?.startsWith(outer) && indent !== outer ? indent.slice(outer.length) : undefined;
}

/** By how much the nearest members that begin a line are indented beyond those around them. */
function indentUnit(neighbours: Neighbours, depth: number): string {
  let inner: string | undefined;
  for (; depth >= 0; depth--) {
    const lead = neighbours.leadAt(depth);
    const indent = lineOf(lead)?.replace(/^\r?\n?/, '');
    if (indent === undefined) continue;
    if (inner !== undefined) return inner.startsWith(indent) ? inner.slice(indent.length) : inner;
    if (depth > 0) inner = indent;
  }
  return inner ?? USUAL_INDENT;
}

/** The colon of the nearest member that has one, with its blanks. */
function colonAround(neighbours: Neighbours, depth: number): string | undefined {
  for (; depth > 0; depth--) {
    const colon = neighbours.colonAt(depth);
    if (colon !== undefined) return /^ ?: ?$/.test(colon) ? colon : ': ';
  }
  return undefined;
}

/** Whether a blank follows the nearest comma or colon. */
function isSpaced(neighbours: Neighbours, depth: number): boolean {
  for (; depth > 0; depth--) {
    const lead = neighbours.leadAt(depth);
    if (lead?.includes(',')) return !lead.endsWith(',');
    const colon = neighbours.colonAt(depth);
    if (colon !== undefined) return !colon.endsWith(':');
  }
  return false;
}
