import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { sampleCards } from '../../examples/board/src/sample.js';
import { freePort } from '../servers/free-port.js';
import { supervise } from '../servers/redis.js';
import { repo } from '../user/project.js';
import { describeWithChromium, launchChromium } from './chromium.js';

const cards = sampleCards(50_000);
const cardsIn = (name) =>
  cards.filter(({ column }) => column === name).sort((a, b) => a.due - b.due);
const totalsOf = (some) => {
  const points = some.reduce((sum, card) => sum + card.points, 0);
  return `${some.length.toLocaleString('en')} cards · ${points.toLocaleString('en')} points`;
};

describeWithChromium('the board', () => {
  let server, address, browser, page, errors;

  beforeAll(async () => {
    const env = { ...process.env, PORT: String(await freePort()) };
    const child = spawn('node', ['examples/board/serve.js'], { cwd: repo, env });
    server = supervise(child);
    [address] = /http\S+/.exec(await once(child.stdout, 'data'));
    browser = await launchChromium();
  });

  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    errors = [];
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(address);
  });

  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  const lane = (name) => page.getByRole('region', { name });
  const button = (name) => page.getByRole('button', { name });
  const cardIn = (name, { id }) => lane(name).locator(`#card-${id}`);
  const chosen = () => page.getByRole('option', { selected: true });
  const totals = (name) => lane(name).locator('.totals');
  const text = (locator) => expect.poll(() => locator.textContent(), { timeout: 30_000 });
  const open = (name, content) =>
    page
      .locator('[type=file]')
      .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });

  it('draws only what is in sight, and scrolls to the last card', async () => {
    await text(totals('Backlog')).toBe(totalsOf(cardsIn('Backlog')));
    await lane('Backlog').getByRole('listbox').hover();
    await page.mouse.wheel(0, 1e7);
    await cardIn('Backlog', cardsIn('Backlog').at(-1)).waitFor();
    expect(await page.getByRole('option').count()).toBeLessThan(100);
  });

  it('searches, with totals of what is found', async () => {
    await page.getByRole('searchbox').fill('Fix Check');
    const found = cardsIn('Done').filter(({ title }) => title.startsWith('Fix checkout'));
    await text(totals('Done')).toBe(totalsOf(found));
    await text(lane('Done').getByRole('option').first()).toContain(`#${found[0].id} `);
  });

  it('moves by mouse, refuses a move past the limit, and undoes and redoes', async () => {
    const [first, second] = cardsIn('Ready');
    const full = totalsOf([...cardsIn('Doing'), first]);
    await cardIn('Ready', first).dragTo(lane('Doing'));
    await text(totals('Doing')).toBe(full);

    await cardIn('Ready', second).getByTitle('Move to Doing').click();
    await text(page.getByRole('alert')).toBe(
      `#${second.id} was not moved. Doing may hold at most 6 cards`,
    );
    await text(totals('Doing')).toBe(full);

    await button('Undo').click();
    await text(totals('Doing')).toBe(totalsOf(cardsIn('Doing')));
    await text(page.getByRole('alert')).toBe('');
    expect(await button('Undo').isDisabled()).toBe(true);
    await button('Redo').click();
    await text(totals('Doing')).toBe(full);
  });

  it('works by keyboard alone', async () => {
    const press = async (key, card) => {
      await page.keyboard.press(key);
      await text(chosen()).toContain(`#${card.id} `);
    };
    const ready = cardsIn('Ready');
    await button('Open').focus();
    await press('Tab', cardsIn('Backlog')[0]);
    await press('ArrowRight', ready[0]);
    await press('End', ready.at(-1));
    await press('ArrowUp', ready.at(-2));
    await press('Shift+ArrowRight', ready.at(-2));
    await press('Shift+ArrowRight', ready.at(-2));
    await cardIn('Done', ready.at(-2)).waitFor();
    await page.keyboard.press('Control+z');
    await cardIn('Doing', ready.at(-2)).waitFor();
    await page.keyboard.press('Control+Shift+z');
    await text(page.getByRole('status')).toBe(`Moved #${ready.at(-2).id} to Done`);
  });

  it('saves a file and opens it, but a bad one changes nothing', async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), button('Save').click()]);
    const saved = readFileSync(await download.path(), 'utf8');
    const records = JSON.parse(saved).cards;
    expect(records.map((card) => ({ ...card, due: new Date(card.due) }))).toEqual(cards);

    await open('cut.json', saved.slice(0, -100));
    await text(page.getByRole('alert')).toMatch(/^cut.json was not opened\. .*line \d/);
    await text(totals('Done')).toBe(totalsOf(cardsIn('Done')));

    const title = '<b>Text</b> stays text';
    await open('one.json', JSON.stringify({ cards: [{ ...records[0], title }] }));
    await text(page.getByRole('heading', { level: 1 })).toBe('Board 1 card');
    await text(page.getByRole('option')).toContain(title);

    await open('board.json', saved);
    await text(totals('Done')).toBe(totalsOf(cardsIn('Done')));
  });
});
