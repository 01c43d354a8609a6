org.motifex.plugins.stats.StatsCommand
