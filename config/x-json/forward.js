#!/usr/bin/env node
// Becomes dist/cli.js, where the command was in earlier releases, for those who run it by its path.
import { createRequire } from 'node:module';

createRequire(import.meta.url)('./cli.cjs');
