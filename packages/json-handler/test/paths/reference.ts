import { JSONPathEnvironment } from 'json-p3';

/** json-p3, but for one thing: it turns any value into text for a pattern, where RFC 9535 says false. */
export const reference = new JSONPathEnvironment();

for (const name of ['match', 'search']) {
  const original = reference.functionRegister.get(name);
  const call = (subject, pattern) => typeof subject === 'string' && original.call(subject, pattern);
  reference.functionRegister.set(name, { ...original, call });
}
