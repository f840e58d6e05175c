import { editSuite } from '../json/edits.js';

export default editSuite('`transform` that renames a field', {
  rule: ({ rename }) => rename('renamed'),
  change(object, name) {
    if (name in object) object.renamed = object[name];
    delete object[name];
  },
});
