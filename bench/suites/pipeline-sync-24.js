import { library } from '../pipelines/sync/shapes.js';
import onNode20 from './pipeline-sync.js';

export default {
  ...onNode20,
  title: 'sync pipelines, on Node 24',
  against: 'the fastest of iterare, iter-ops, itertools and the native helpers',
  node24: true,
  peers: { ...onNode20.peers, 'native helpers': library('native') },
};
