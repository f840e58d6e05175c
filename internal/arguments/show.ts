/** Names a value in a message: briefly, on one line, and without calling its `toString`. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? value.slice(0, 40) + '...' : value);
  }
  if (typeof value === 'function') return 'a function';
  if (value !== Object(value)) return String(value) + (typeof value === 'bigint' ? 'n' : '');
  const tag = tagOf(value);
  if (tag === 'Array') return 'an array';
  if (tag === 'Object') return 'an object';
  return (/^[AEIO]/.test(tag) ? 'an ' : 'a ') + tag;
}

/** The name of a built-in kind, such as `Promise` or `Set`, also for an object from another realm. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

/** The one form of every complaint: `take: count must be a non-negative integer, got -1`. */
export function mustBe(caller: string, name: string, rule: string, value: unknown): string {
  return `${caller}: ${name} must be ${rule}, got ${show(value)}`;
}
