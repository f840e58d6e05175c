import {
  select,
  selectMatches,
  selectSync,
  selectText,
  stringifyStream,
  transform,
} from '@x/json-handler';
import { describeAsyncLaws, describeLaws } from '@x/testkit';

const chunks = ['[1,', '2', ',3,4', ']'];
/** The laws watch objects, so these chunks are bytes. */
const holds = { value: (index) => Buffer.from(index === 0 ? '[0,' : '1,') };

describeLaws({
  selectSync: {
    create: (source) => selectSync(source(chunks), '$[*]'),
    yields: [1, 2, 3, 4],
    pulls: [1, 3, 3, 4],
  },
});

describeAsyncLaws({
  name: 'select',
  make: (source) => select(source, '$[*]'),
  inputs: [chunks],
  expected: [1, 2, 3, 4],
  holds,
});

describeAsyncLaws({
  name: 'selectMatches',
  make: (source) => selectMatches(source, '$[*]'),
  inputs: [chunks],
  expected: [1, 2, 3, 4].map((value) => ({ value, path: [value - 1], selector: '$[*]' })),
  holds,
});

describeAsyncLaws({
  name: 'selectText',
  make: (source) => selectText(source, '$[*]'),
  inputs: [chunks],
  expected: ['1', '2', '3', '4'],
  holds,
});

describeAsyncLaws({
  name: 'transform',
  make: (source) => transform(source, {}),
  inputs: [chunks],
  expected: ['[1', ',2,3', ',4]'],
  holds,
});

// Each of these fills a piece, so the pieces do not depend on when the source makes the writer wait.
const long = ['a', 'b', 'c'].map((letter) => letter.repeat(20_000));

describeAsyncLaws({
  name: 'stringifyStream',
  make: (source) => stringifyStream(source, { documents: 'lines' }),
  inputs: [long],
  expected: long.map((text) => `"${text}"\n`),
});
