import { deepStrictEqual } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';

async function start(task, execPath) {
  const child = fork(new URL('contestant-process.js', import.meta.url), [JSON.stringify(task)], {
    execPath,
    serialization: 'advanced',
  });
  const exit = once(child, 'exit');
  const answer = () =>
    Promise.race([
      once(child, 'message').then(([message]) => message),
      exit.then(() => Promise.reject(new Error(`${task.contestant} failed on ${task.caseName}`))),
    ]);
  return {
    name: task.contestant,
    ...(await answer()),
    rounds: [],
    measure: () => (child.send('round'), answer()),
    stop: () => (child.connected && child.disconnect(), exit),
  };
}

/**
 * Times the tasks in turns, so that a noisy minute hits all alike, after one round of warm-up.
 * Noise only adds time, so each task's best round counts. Tasks of the same size must give the same result.
 */
export async function race(tasks, { rounds, execPath }) {
  const runners = [];
  try {
    for (const task of tasks) {
      const runner = await start(task, execPath);
      runners.push(runner);
      if (task.scale === tasks[0].scale) deepStrictEqual(runner.result, runners[0].result);
    }
    for (const runner of runners) await runner.measure();
    for (let round = 0; round < rounds; round++) {
      for (const runner of runners) runner.rounds.push(await runner.measure());
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
  return runners.map(({ name, units, rounds }) => ({
    name,
    nanosecondsPerUnit: (Math.min(...rounds.map((round) => round.milliseconds)) * 1e6) / units,
    residentGrowth: rounds.at(-1).residentGrowth,
  }));
}
