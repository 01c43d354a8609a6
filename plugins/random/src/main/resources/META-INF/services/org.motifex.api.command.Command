org.motifex.plugins.random.RandomCommand
