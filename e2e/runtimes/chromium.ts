import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { describeWith } from '../../testkit/src/prerequisites.js';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);

export const describeWithChromium = (title: string, suite: () => void) =>
  describeWith('chromium', executablePath !== undefined, title, suite);

export const launchChromium = () =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
