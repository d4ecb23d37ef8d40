import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { freshPage, pathOfPage } from '../scripts/model-docs.js';
import { models } from '../src/index.js';
import { LIMITS } from '../src/common/limits.js';
import { STYLE_NAMES } from '../src/page/style.js';
import { ROOT, workspace } from './support/executable.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page, language) =>
  Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')), ([, code]) => code);
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

describe('the reference', () => {
  it.each(models())('has a fresh page for $id', (model) => {
    expect(readFileSync(pathOfPage(model.id), 'utf8'), "run 'npm run docs'").toBe(freshPage(model));
    expect(read('docs/models.md')).toContain(`(models/${model.id}.md)`);
  });

  it('names every option, limit and style', () => {
    const all = PAGES.map(read).join('');
    const options = workspace()
      .run('--help')
      .stdout.match(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm);
    expect(options.filter((option) => option !== '--version' && !all.includes(option))).toEqual([]);
    for (const { flag, standard } of Object.values(LIMITS))
      expect(all).toContain(`| \`${flag}\` | ${standard.toLocaleString('en')} |`);
    expect(STYLE_NAMES.filter((name) => !read('docs/formats.md').includes(`\`${name}\``))).toEqual([]);
  });

  it('has no broken link', () => {
    const targets = PAGES.flatMap((page) =>
      Array.from(read(page).matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g), ([, path]) => join(dirname(page), path)),
    );
    expect(targets.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

describe('the examples', () => {
  it.each(blocksOf('docs/library.md', 'js'))('of the library print what their comments say: %#', (code) => {
    const here = workspace({ 'example.mjs': code });
    cpSync(join(ROOT, 'samples'), here.path('samples'), { recursive: true });
    mkdirSync(here.path('node_modules'));
    symlinkSync(ROOT, here.path('node_modules/pinfeed'));
    const { stdout, stderr } = here.shell(`"${process.execPath}" example.mjs`, { env: { FORCE_COLOR: '0' } });
    expect([stdout, stderr]).toEqual([`${code.match(/(?<=; \/\/ ).*/g).join('\n')}\n`, '']);
  });

  it('for CI pass until the job changes', () => {
    const [save, check] = blocksOf('docs/ci.md', 'sh');
    const here = workspace({ 'invoice.prn': 'Total 41.00\r\n' });
    expect(here.shell(`set -e\n${save}${check}`).status).toBe(0);
    here.write('invoice.prn', 'Total 42.00\r\n');
    expect(here.shell(`set -e\n${check}`).status).toBe(1);
    expect(here.list()).toContain('changes.png');
  });

  it('for CI let the date and the number differ', () => {
    const [save, , ignoring] = blocksOf('docs/ci.md', 'sh');
    const here = workspace({ 'invoice.prn': 'No. 99 of 9 MAY 1986\r\n' });
    here.shell(save);
    here.write('invoice.prn', 'No. 100 of 10 JUN 1987\r\n');
    expect(here.shell(ignoring)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it('for vitest pass on another day, and fail on another total', () => {
    const [save] = blocksOf('docs/ci.md', 'sh');
    const here = workspace({
      'invoice.prn': '9 MAY 1986 Total 41.00\r\n',
      'invoice.test.js': blocksOf('docs/ci.md', 'js')[0],
      'package.json': '{ "type": "module" }',
    });
    here.shell(save);
    mkdirSync(here.path('node_modules'));
    symlinkSync(ROOT, here.path('node_modules/pinfeed'));
    symlinkSync(join(ROOT, 'node_modules/vitest'), here.path('node_modules/vitest'));
    // Vitest leaves an installed package to Node, but would take a linked one for source.
    here.write('vitest.config.js', 'export default { test: { server: { deps: { external: [/dist/] } } } };');
    const testOf = (text) => {
      here.write('invoice.js', `export const printInvoice = () => Buffer.from('${text}');`);
      return here.shell(`"${process.execPath}" node_modules/vitest/vitest.mjs run 2>&1`, { env: { NO_COLOR: '1' } });
    };
    expect(testOf('10 JUN 1987 Total 41.00')).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed') });
    expect(testOf('10 JUN 1987 Total 42.00')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/41\.00.* became .*42\.00/),
    });
  });
});
