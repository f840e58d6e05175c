import * as library from '@x/json-handler';
import fc from 'fast-check';
import { it } from 'vitest';
import { queryPropertiesOf } from '../../fuzz/queries.js';
import { describeEachLexer } from '../support/lexers.js';

describeEachLexer('for any query', () => {
  // The fuzzer compares the lexers with each other; here each is held to the events.
  const properties = queryPropertiesOf(library, () => {});
  it.each(Object.keys(properties))('%s', (name) => fc.assert(properties[name], { numRuns: 300 }));
});
