// Under Jest, what Node's own modules return is from another realm.
import { runInNewContext } from 'node:vm';
import { IdleJsonHandler, TeeJsonHandler } from '@x/json-handler';
import { fromStreamJson } from '@x/json-handler/adapters';
import { expect, it } from 'vitest';

it("passes on a target's promise of another realm", async () => {
  const boom = new Error('boom');
  const failing = new IdleJsonHandler();
  failing.onNull = () => runInNewContext('Promise').reject(boom);
  const handler = new TeeJsonHandler(failing, new IdleJsonHandler());
  await expect(handler.onNull()).rejects.toBe(boom);
});

it('translates the error of a stream-json that runs in another realm', async () => {
  async function* tokens() {
    yield { name: 'startArray' };
    throw runInNewContext('new Error("Parser has expected a value")');
  }
  await expect(fromStreamJson(tokens(), new IdleJsonHandler())).rejects.toMatchObject({
    code: 'truncated',
  });
});
