import { race } from './race.js';

const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** Each entrant is a contestant at a scale. It gets a process for each case, or one for all `together`. */
async function raceCases(suite, entrants, settings) {
  const heats = suite.together ? [suite.caseNames] : suite.caseNames.map((name) => [name]);
  const cases = [];
  for (const timed of heats) {
    const caseNames = suite.together ? Object.keys(suite.cases) : timed;
    const tasks = entrants.map((entrant) => ({ suiteUrl: suite.url, caseNames, ...entrant }));
    cases.push(...(await race(tasks, timed, settings)));
  }
  return cases;
}

/** The fastest peer's time over ours. */
function ratioOf([ours, ...rivals], peers = {}) {
  const peerTimes = rivals
    .filter((time) => time.name in peers && !Number.isNaN(time.nanosecondsPerUnit))
    .map((time) => time.nanosecondsPerUnit);
  return peerTimes.length ? Math.min(...peerTimes) / ours.nanosecondsPerUnit : NaN;
}

/** Runs each case beside the peers. */
export async function compare(suite, settings) {
  const rivals = settings.oursOnly ? [] : Object.keys({ ...suite.peers, ...suite.references });
  const entrants = ['ours', ...rivals].map((contestant) => ({ contestant, scale: 1 }));
  const raced = await raceCases(suite, entrants, settings);
  const cases = raced.map((row) => ({ ...row, ratio: ratioOf(row.times, suite.peers) }));
  return { suite, cases, ratio: geometricMean(cases.map(({ ratio }) => ratio)) };
}

/** Runs each case, ours alone, at one and at ten times its size. */
export async function scale(suite, settings) {
  const entrants = [1, 10].map((size) => ({ contestant: 'ours', scale: size }));
  const raced = await raceCases(suite, entrants, settings);
  const cases = raced.map(({ name, times: [small, large] }) => ({ name, small, large }));
  return { suite, cases };
}
