// Measures `watch` and `listen`, on the loopback address.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { text } from './workloads.js';

const IDLE_MS = 10;
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Prints one-page jobs one after another. Gives the time from each one's end to its path, and the peak memory. */
export async function printLive(command, count, folder) {
  const source = join(folder, `${command}-${count}.prn`);
  const args = command === 'watch' ? [source, '--idle', IDLE_MS / 1000] : ['--port', 0];
  const program = ['-r', inProject('bench/peak.cjs'), inProject('bin/pinfeed.js')];
  const child = spawn(process.execPath, [...program, command, ...args, '-o', `${source}.out`]);
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));
  await once(child.stderr, 'data');
  const port = Number(/:(\d+);/.exec(said)?.[1]);
  const paths = createInterface(child.stdout)[Symbol.asyncIterator]();
  const delays = [];
  for (let i = 0; i < count; i++) {
    const job = Buffer.from(text(1, i), 'latin1');
    const end = performance.now() + (command === 'watch' ? IDLE_MS : 0);
    if (command === 'watch') appendFileSync(source, job);
    else connect(port, '127.0.0.1').resume().end(job);
    if ((await paths.next()).done) throw new Error(`${command} ended: ${said}`);
    delays.push(performance.now() - end);
  }
  child.kill('SIGINT');
  await once(child, 'close');
  return { delays, megabytes: Math.round(Math.max(...said.match(/(?<=^peak )\d+/gm)) / 1000) };
}
