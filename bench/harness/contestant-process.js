// One contestant, alone in this process so that no other shapes its compiled code.
import { Bench } from 'tinybench';

const WARM_UP_PASSES = 3;

const { suiteUrl, caseNames, contestant, scale } = JSON.parse(process.argv[2]);
const { default: suite } = await import(suiteUrl);
const setUp = { ours: suite.ours, ...suite.peers, ...suite.references }[contestant];
const cleanUps = [];
const entries = new Map();
const firstRuns = new Map();

for (const name of caseNames) {
  const { input, units } = await suite.cases[name](scale);
  const residentBefore = process.resourceUsage().maxRSS;
  const run = await setUp(input, (cleanUp) => cleanUps.push(cleanUp));
  if (run === undefined) continue;
  const start = performance.now();
  const running = run();
  const result = await running;
  const round = roundOf(performance.now() - start, residentBefore);
  entries.set(name, { run, isAsync: running instanceof Promise, residentBefore });
  firstRuns.set(name, { result, units, round });
}

function roundOf(milliseconds, residentBefore) {
  return { milliseconds, residentGrowth: (process.resourceUsage().maxRSS - residentBefore) * 1024 };
}

async function measureRound(name) {
  const { run, isAsync, residentBefore } = entries.get(name);
  const time = suite.roundMilliseconds ?? 100;
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  const [task] = await bench.add(contestant, run, { async: isAsync }).run();
  return roundOf(task.result.latency.mean, residentBefore);
}

// As in a real program, the library's code then has seen too much to be specialised for one case.
for (let pass = 0; suite.together && pass < WARM_UP_PASSES; pass++) {
  for (const name of entries.keys()) await measureRound(name);
}

process.on('message', async (name) => process.send(await measureRound(name)));
process.once('disconnect', async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  process.exit();
});
process.send(firstRuns);
