const LONGEST_SHOWN = 40;

/** Names a value in a message: briefly, on one line, and without calling its `toString`. */
export function show(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(
        value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value,
      );
    case 'bigint':
      return `${String(value)}n`;
    case 'function':
      return 'a function';
    case 'object':
      return value === null ? 'null' : Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

/** The one form of every complaint: `take: count must be a non-negative integer, got -1`. */
export function mustBe(caller: string, name: string, rule: string, value: unknown): string {
  return `${caller}: ${name} must be ${rule}, got ${show(value)}`;
}
