const { workerData } = require('piscina');
const { bundle } = require('./load.cjs');

module.exports = (tasks) => bundle.runTasks(tasks, workerData);
