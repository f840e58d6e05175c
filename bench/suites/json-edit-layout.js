import { editSuite, REMOVAL } from '../json/edits.js';
import { removalCases } from '../json/removals.js';

// `keepLayout` does not go with `indent`.
const cases = { ...removalCases };
delete cases['earthquakes, indented in and out'];

export default editSuite(
  '`transform` that removes a field and keeps the layout',
  { ...REMOVAL, keepLayout: true },
  cases,
);
