import { editSuite } from '../json/edits.js';

export default editSuite('`transform` that sets a field', {
  rule: ({ setTo }) => setTo('redacted'),
  change: (object, name) => (object[name] = 'redacted'),
});
