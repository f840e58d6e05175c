// Installs ahead of time what the tests would otherwise install on first use.
import { toolFile } from './index.js';
import { node24Path } from './node-24.js';

toolFile('.bin');
node24Path();
