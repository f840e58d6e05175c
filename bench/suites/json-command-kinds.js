import { contestants, jobCase, jobs } from '../json/command-jobs.js';
import { logRecords } from '../json/log-records.js';
import { generateMessage } from '../json/messages.js';

const FILE_SIZE = 120e6;

const on = (recordOf, job) => jobCase(recordOf, FILE_SIZE, job);
const events = logRecords['nested events'];
const metrics = logRecords['metrics of full precision'];

export default {
  title: '`x-json` on 120 MB of other JSON Lines',
  against: 'DuckDB, as whole processes',
  unit: 'byte',
  mostRounds: 1,
  cases: {
    'nested events, as CSV': on(events, jobs.csv('id', 'user.plan', 'at')),
    'nested events, sorted by text': on(events, jobs.sort('id')),
    'metrics, percentiles': on(metrics, jobs.stats('name', 'value')),
    'metrics, a filter': on(metrics, jobs.filter('labels.shard', 12)),
    'messages, two fields': on(generateMessage, jobs.fields('user.name', 'text')),
  },
  ...contestants,
};
