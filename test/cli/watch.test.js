import { spawnSync } from 'node:child_process';
import { appendFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { CRLF, ESC, FF, job } from '../support/bytes.js';
import { workspace } from '../support/executable.js';
import { start, until } from '../support/live.js';

const WATCH = 'watch lpt1 --idle 0.1';
const page = (word) => [ESC, '@', word, CRLF, FF];
const append = (space, ...parts) => appendFileSync(space.path('lpt1'), job(parts));

describe('watch', { timeout: 60_000 }, () => {
  it('follows a file that is made, added to, truncated, rewritten and replaced', async () => {
    const space = workspace();
    const watcher = await start(space, WATCH);
    const steps = [
      () => append(space, page('One')),
      () => append(space, page('Two')),
      () => space.write('lpt1', page('Six')),
      () => space.write('lpt1', page('Six')),
      () => (space.write('new', page('A longer job')), renameSync(space.path('new'), space.path('lpt1'))),
    ];
    for (const [i, step] of steps.entries()) {
      step();
      await watcher.printed(i + 1);
    }
    expect(await watcher.stop()).toBe(0);
    expect(await watcher.printed(5)).toEqual(['One', 'Two', 'Six', 'Six', 'A longer job']);
  });

  it('waits for a slow writer inside a command, but not for ever', async () => {
    const space = workspace();
    const watcher = await start(space, `${WATCH} --max-silence 3`);
    append(space, 'One', ESC, 'K', 2);
    await sleep(700);
    append(space, 0, 1, 2, 'whole', CRLF);
    await watcher.printed(1);
    append(space, 'Two', ESC, 'K', 2);
    expect(await watcher.printed(2)).toEqual(['Onewhole', 'Two']);
  });

  it.each(['SIGINT', 'SIGKILL'])('neither repeats nor skips a job after %s', async (signal) => {
    const space = workspace({ lpt1: page('One') });
    const first = await start(space, WATCH);
    await first.printed(1);
    await until(() => expect(space.list('out').join()).not.toContain('.todo'));
    await first.stop(signal);
    append(space, page('Two'), page('Three'));
    const second = await start(space, WATCH);
    await second.printed(2);
    await second.stop();
    expect(await second.printed(2)).toEqual(['Two', 'Three']);
  });

  it('goes on with the job that kill -9 interrupted', async () => {
    const space = workspace({ lpt1: 'Be' });
    const first = await start(space, 'watch lpt1 --idle 60');
    await first.spooled(2);
    await first.stop('SIGKILL');
    append(space, 'gun');
    expect(await (await start(space, WATCH)).printed(1)).toEqual(['Begun']);
  });

  it('keeps the bytes of a file that is gone when it starts again', async () => {
    const space = workspace({ lpt1: 'Saved' });
    const first = await start(space, 'watch lpt1 --idle 60');
    await first.spooled(5);
    await first.stop('SIGKILL');
    rmSync(space.path('lpt1'));
    expect(await (await start(space, WATCH)).printed(1)).toEqual(['Saved']);
  });

  it('does not repeat a file that was out of reach for a while', async () => {
    const space = workspace({ lpt1: page('One') });
    const watcher = await start(space, WATCH);
    await watcher.printed(1);
    renameSync(space.path('lpt1'), space.path('away'));
    await sleep(300);
    renameSync(space.path('away'), space.path('lpt1'));
    append(space, page('Two'));
    expect(await watcher.printed(2)).toEqual(['One', 'Two']);
  });

  it('follows a folder that it writes to, and takes each file once', async () => {
    const space = workspace({ 'in/a.prt': [page('One'), page('job')], 'in/notes.md': 'No' });
    const args = 'watch in -o in -f txt --idle 0.1 --exclude *.md --report in/report.jsonl';
    const first = await start(space, args);
    await first.printed(1);
    renameSync(space.path('in/a.prt'), space.path('in/b.prt'));
    space.write('in/c.prt', [ESC, 'E']);
    await sleep(1000);
    space.write('in/sub/d.prt', 'Two');
    await first.printed(2);
    await first.stop();
    expect(await first.printed(2)).toEqual(['One job', 'Two']);
    expect(String(space.read('in/job-000002.prn'))).toBe('\x1bETwo');
    const second = await start(space, args);
    await second.stop();
    expect([second.paths(), String(space.read('in/report.jsonl')).match(/\n/g).length]).toEqual([[], 2]);
  });

  it.skipIf(process.platform === 'win32')('follows a FIFO through several writers', async () => {
    const space = workspace();
    spawnSync('mkfifo', [space.path('lpt1')]);
    const watcher = await start(space, WATCH);
    writeFileSync(space.path('lpt1'), 'One');
    await watcher.printed(1);
    writeFileSync(space.path('lpt1'), 'Two');
    expect(await watcher.stop()).toBe(0);
    expect(await watcher.printed(2)).toEqual(['One', 'Two']);
  });

  it('follows standard input to its end', async () => {
    const watcher = await start(workspace(), 'watch - --idle 0.1');
    watcher.stdin.write('One');
    await watcher.printed(1);
    watcher.stdin.end('Two');
    expect(await watcher.printed(2)).toEqual(['One', 'Two']);
  });

  it('refuses to watch the same file twice, but shares its folder with another', async () => {
    const space = workspace({ lpt1: 'One', lpt2: 'Two' });
    const watchers = [await start(space, WATCH), await start(space, 'watch lpt2 --idle 0.1')];
    expect(await Promise.all(watchers.map((watcher) => watcher.printed(1)))).toEqual([['One'], ['Two']]);
    expect(space.run('watch lpt1 -o out')).toMatchObject({ status: 1, stderr: expect.stringContaining('already') });
  });
});
