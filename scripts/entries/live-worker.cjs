const { workerData } = require('piscina');
const { runErrand } = require('./bundles/pinfeed.cjs');

module.exports = (errand) => runErrand(errand, workerData);
