module.exports = { systemClock: require('@tminus/hooks').systemClock };
