import type { Checkout } from '../../testkit/docs/checkout.js';
import type { Project } from './project.js';

/** The files that examples name, besides `quakes.json`. */
const MAKE_FILES = `echo '{"status":503}' | gzip > log.jsonl.gz; cp quakes.json export.json
  sed 's/"mag":6.4,/"mag":6.5,/' quakes.json > later.json`;

const CALL = /^ *((?:npx |.*\| )?x-json .*)$/gm;

const blocksIn = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, block]) => block);

/** The exchanges of `console` blocks, with their output, and the calls in `sh` blocks and help texts. */
function commandsIn(text: string): { line: string; shown?: string }[] {
  const exchanges = blocksIn(text, /^```console\n([^]*?)^```/gm)
    .flatMap((session) => session.split(/^\$ /m).slice(1))
    .map((exchange) => exchange.trim().split('\n'))
    .map(([line, ...output]) => ({ line, shown: output.join('\n') }));
  const calls = blocksIn(text, /^(?:```sh|Examples:)\n([^]*?)^(?:`|$)/gm)
    .flatMap((block) => blocksIn(block, CALL))
    .map((line) => ({ line }));
  return [...exchanges, ...calls];
}

/** Runs the `x-json` examples of a checkout and of `helps` beside `quakes.json`, and lists what went wrong. */
export async function failedCommandsOf(
  checkout: Checkout,
  user: Project,
  helps: string[] = [],
): Promise<string[]> {
  await user.shell(MAKE_FILES);
  const failures: string[] = [];
  const documents = checkout.documents.map((file) => [file, checkout.read(file)]);
  for (const [file, text] of [...documents, ...helps.map((help) => ['--help', `${help}\n`])]) {
    for (const { line, shown } of commandsIn(text)) {
      const fail = (reason: string) => failures.push(`${file}: ${line}: ${reason}`);
      await user.shell(line).then(
        (output) => {
          if (shown === undefined ? output === '' : output !== shown) {
            fail(`it printed ${output || 'nothing'}`);
          }
        },
        (error) => fail(error.message),
      );
    }
  }
  return failures;
}
