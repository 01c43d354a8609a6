org.motifex.plugins.enrich.EnrichCommand
