// Installs the tools ahead of the tests, two of which could otherwise do so at once.
import { toolFile } from './index.js';
import { node24Path } from './node-24.js';

toolFile('.bin');
node24Path();
