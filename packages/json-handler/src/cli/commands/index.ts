import { check } from './check.js';
import type { Command } from './command.js';
import { diff } from './diff.js';
import { edit } from './edit.js';
import { outline } from './outline.js';
import { select } from './select.js';
import { sort } from './sort.js';
import { stats } from './stats.js';

export const COMMANDS: readonly Command[] = [outline, select, check, stats, sort, diff, edit];
