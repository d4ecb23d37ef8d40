const { workerData } = require('piscina');
const { runErrand } = require('./bundles/live-worker.cjs');

module.exports = (errand) => runErrand(errand, workerData);
