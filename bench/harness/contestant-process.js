// One contestant on one case, alone in this process so that no other shapes its compiled code.
import { Bench } from 'tinybench';

const ROUND_MILLISECONDS = 100;

const { suiteUrl, caseName, contestant, scale } = JSON.parse(process.argv[2]);
const { default: suite } = await import(suiteUrl);
const { input, units } = await suite.cases[caseName](scale);
const residentBefore = process.resourceUsage().maxRSS;
const cleanUps = [];
const setUp = { ours: suite.ours, ...suite.peers, ...suite.references }[contestant];
const run = await setUp(input, (cleanUp) => cleanUps.push(cleanUp));

const firstResult = run();
const isAsync = firstResult instanceof Promise;

async function measureRound() {
  const bench = new Bench({ time: ROUND_MILLISECONDS, iterations: 1, warmup: false, throws: true });
  const [task] = await bench.add(contestant, run, { async: isAsync }).run();
  const residentGrowth = (process.resourceUsage().maxRSS - residentBefore) * 1024;
  return { milliseconds: task.result.latency.mean, residentGrowth };
}

process.on('message', async () => process.send(await measureRound()));
process.once('disconnect', async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  process.exit();
});
process.send({ result: await firstResult, units });
