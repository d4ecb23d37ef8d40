// Makes the page that `--index` fills with data: one file with its style and script, which may load nothing but pictures.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const FOLDER = 'src/cli/index-page/browser';

async function bundled(name) {
  const options = { bundle: true, minify: true, write: false, target: 'es2022', logLevel: 'warning' };
  return (await build({ entryPoints: [`${FOLDER}/${name}`], ...options })).outputFiles[0].text.trim();
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

export async function indexPage() {
  const [style, script] = [await bundled('page.css'), await bundled('main.ts')];
  const policy = `default-src 'none'; img-src 'self' file:; style-src ${hashOf(style)}; script-src ${hashOf(script)}`;
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  // The doctype is written with the mark by which an index is known.
  return readFileSync(`${FOLDER}/page.html`, 'utf8')
    .replace(/^<!doctype html>\s*/, '')
    .replace(/<!-- (policy|style|script) -->/g, (_, name) => parts[name]);
}
