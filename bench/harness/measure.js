import { race } from './race.js';

const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

const task = (suite, caseName, contestant, scale = 1) => ({
  suiteUrl: suite.url,
  caseName,
  contestant,
  scale,
});

/** Runs each case beside the peers. A ratio is the fastest peer's time over ours. */
export async function compare(suite, settings) {
  const rivals = settings.oursOnly ? [] : Object.keys({ ...suite.peers, ...suite.references });
  const cases = [];
  for (const name of suite.caseNames) {
    const tasks = ['ours', ...rivals].map((contestant) => task(suite, name, contestant));
    const times = await race(tasks, settings);
    const peerTimes = times
      .filter((time) => time.name in (suite.peers ?? {}))
      .map((time) => time.nanosecondsPerUnit);
    const ratio = peerTimes.length ? Math.min(...peerTimes) / times[0].nanosecondsPerUnit : NaN;
    cases.push({ name, times, ratio });
  }
  return { suite, cases, ratio: geometricMean(cases.map(({ ratio }) => ratio)) };
}

/** Runs each case, ours alone, at one and at ten times its size. */
export async function scale(suite, settings) {
  const cases = [];
  for (const name of suite.caseNames) {
    const tasks = [1, 10].map((size) => task(suite, name, 'ours', size));
    const [small, large] = await race(tasks, settings);
    cases.push({ name, small, large });
  }
  return { suite, cases };
}
