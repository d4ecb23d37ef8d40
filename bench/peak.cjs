// Loaded before the executable, to report its peak resident memory in kB.
process.on('exit', () => require('node:fs').writeSync(2, `\npeak ${process.resourceUsage().maxRSS}\n`));
