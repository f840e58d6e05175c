import { deepStrictEqual } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';

async function start(task, { execPath, execArgv }) {
  const child = fork(new URL('contestant-process.js', import.meta.url), [JSON.stringify(task)], {
    execPath,
    execArgv,
    serialization: 'advanced',
  });
  const exit = once(child, 'exit');
  const answer = () =>
    Promise.race([
      once(child, 'message').then(([message]) => message),
      exit.then(() =>
        Promise.reject(new Error(`${task.contestant} failed on ${task.caseNames.join('; ')}`)),
      ),
    ]);
  return {
    ...task,
    firstRuns: await answer(),
    measure: (caseName) => (child.send(caseName), answer()),
    stop: () => (child.connected && child.disconnect(), exit),
  };
}

/** Runners at the same scale must give the same result. */
function checkResults([first, ...others], caseName) {
  const expected = first.firstRuns.get(caseName).result;
  for (const { contestant, scale, firstRuns } of others) {
    if (scale !== first.scale || !firstRuns.has(caseName)) continue;
    deepStrictEqual([contestant, firstRuns.get(caseName).result], [contestant, expected]);
  }
}

/** Noise only adds time, so the best round counts. The first is a warm-up, and with no others the first run counts. */
function timeOf(runner, caseName, [, ...later]) {
  const firstRun = runner.firstRuns.get(caseName);
  const rounds = later.length === 0 && firstRun ? [firstRun.round] : later;
  const best = Math.min(...rounds.map((round) => round.milliseconds));
  const units = firstRun?.units ?? NaN;
  return {
    name: runner.contestant,
    nanosecondsPerUnit: (best * 1e6) / units,
    residentGrowth: rounds.at(-1)?.residentGrowth,
  };
}

/**
 * Starts a process for each task, and times them in turns, so that a noisy minute hits all alike.
 * It gives the times of each case, with `NaN` for a contestant that sits the case out.
 */
export async function race(tasks, caseNames, { rounds, ...node }) {
  const runners = [];
  const measured = caseNames.map(() => tasks.map(() => []));
  try {
    for (const task of tasks) runners.push(await start(task, node));
    for (const name of caseNames) checkResults(runners, name);
    for (let round = 0; rounds > 0 && round <= rounds; round++) {
      for (const [row, name] of caseNames.entries()) {
        for (const [column, runner] of runners.entries()) {
          if (runner.firstRuns.has(name)) measured[row][column].push(await runner.measure(name));
        }
      }
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
  return caseNames.map((name, row) => ({
    name,
    times: runners.map((runner, column) => timeOf(runner, name, measured[row][column])),
  }));
}
