const { workerData } = require('piscina');
const { runTasks } = require('./bundles/batch-worker.cjs');

module.exports = (parcel) => runTasks(parcel, workerData);
