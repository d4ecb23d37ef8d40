#!/usr/bin/env node
const { bundle } = require('../dist/load.cjs');

bundle.main(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
