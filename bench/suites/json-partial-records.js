import { recordCases } from '../json/answers.js';
import partial from './json-partial.js';

export default {
  ...partial,
  title: '`partialValues` on 100 kB of real records in chunks of 8 characters',
  together: true,
  cases: recordCases,
  ours: partial.references['our partialValues'],
  references: { 'our PartialJsonParser': partial.ours },
};
