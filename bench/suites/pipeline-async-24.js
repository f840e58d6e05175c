import onNode20 from './pipeline-async.js';

export default { ...onNode20, title: 'async pipelines, on Node 24', node24: true };
