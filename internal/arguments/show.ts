/** Names a value in a message: briefly, on one line, and without calling its `toString`. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? value.slice(0, 40) + '...' : value);
  }
  if (typeof value === 'function') return 'a function';
  if (value === Object(value)) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value) + (typeof value === 'bigint' ? 'n' : '');
}

/** The one form of every complaint: `take: count must be a non-negative integer, got -1`. */
export function mustBe(caller: string, name: string, rule: string, value: unknown): string {
  return `${caller}: ${name} must be ${rule}, got ${show(value)}`;
}
