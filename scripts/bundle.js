// Joins the sources, and the libraries that every run needs, into a few modules. Loading each file on its own takes
// longer than converting a job, and so does parsing all of them, so what `import()` reaches stays in files of its own.
import { relative } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import esbuild, { minify } from 'rollup-plugin-esbuild';

const FOLDER = 'dist/bundles';

const ENTRIES = {
  cli: 'src/cli/main.ts',
  library: 'src/index.ts',
  'batch-worker': 'src/cli/batch/worker.ts',
  'live-worker': 'src/cli/live/worker.ts',
};

/** commander imports this at once, for subcommands that are programs of their own, and it is slow to load. */
const UNUSED = 'node:child_process';

const withoutUnused = {
  name: 'without-unused',
  resolveId: (id) => (id === UNUSED ? `\0${id}` : null),
  load: (id) => (id === `\0${UNUSED}` ? 'export default {};' : null),
};

async function bundleSources() {
  const bundle = await rollup({
    input: ENTRIES,
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      withoutUnused,
      esbuild({ target: 'node20' }),
      nodeResolve({ exportConditions: ['node'] }),
      commonjs(),
      minify({ target: 'node20', legalComments: 'none' }),
    ],
  });
  await bundle.write({
    dir: FOLDER,
    // The loader of ES modules takes longer to start than a small job takes to print.
    format: 'cjs',
    dynamicImportInCjs: false,
    generatedCode: 'es2015',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    hoistTransitiveImports: false,
    // What the usual run needs is one file, since each file has to be found and opened.
    manualChunks: { core: ['src/job/convert.ts', 'src/output/pdf/writer.ts', 'src/common/plural.ts'] },
    sourcemap: true,
  });
  return bundle.watchFiles.map((path) => relative('.', path).replaceAll('\\', '/'));
}

/** Bundles an ES module, which `require` cannot load before Node 20.19. */
async function bundleLibrary(name, platform) {
  const { metafile } = await build({
    entryPoints: [`scripts/entries/${name}.js`],
    outdir: FOLDER,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform,
    // Builds for browsers have no data files beside them.
    conditions: ['browser'],
    format: 'cjs',
    target: 'node20',
    minifyWhitespace: true,
    sourcemap: true,
    sourcesContent: false,
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(metafile.inputs);
}

/** Writes the bundles, and gives the paths of all that went into them. */
export async function writeBundles() {
  // fontkit's build for Node unpacks with zlib, where the other has a slow Brotli of its own.
  const bundles = [bundleSources(), bundleLibrary('fontkit', 'node'), bundleLibrary('file-type', 'browser')];
  return (await Promise.all(bundles)).flat();
}
