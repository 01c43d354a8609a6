org.motifex.plugins.discover.DiscoverCommand
