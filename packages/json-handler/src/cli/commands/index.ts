import { check } from './check.js';
import type { Command } from './command.js';
import { outline } from './outline.js';
import { select } from './select.js';

export const COMMANDS: readonly Command[] = [outline, select, check];
