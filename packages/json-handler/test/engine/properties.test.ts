// A short run of the fuzzer's properties. Its slow twin has the long one.
import * as library from '@x/json-handler';
import fc from 'fast-check';
import { it } from 'vitest';
import { propertiesOf } from '../../fuzz/properties.js';
import { withPlainLexer } from '../support/lexers.js';

const properties = propertiesOf(library, (check) => withPlainLexer(() => check(library)));

it.each(Object.keys(properties))('%s', (name) => fc.assert(properties[name], { numRuns: 50 }));
