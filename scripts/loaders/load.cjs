// Loads the bundle with V8's compiled code for it, which Node 20 does not keep by itself. Compiling takes longer
// than converting a job. Another version of Node refuses the code and compiles as usual.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, 'pinfeed.cjs');
const codeFile = join(__dirname, 'pinfeed.code');

function compiledCode() {
  try {
    return readFileSync(codeFile);
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: compiledCode() });
const bundle = script.runInThisContext()(require, require('node:url').pathToFileURL(filename).href);

module.exports = { bundle, script, codeFile };
