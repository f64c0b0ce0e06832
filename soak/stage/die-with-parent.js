// Loaded into every child, so that none outlives a run that is itself killed.
process.on('disconnect', () => process.exit(1))
