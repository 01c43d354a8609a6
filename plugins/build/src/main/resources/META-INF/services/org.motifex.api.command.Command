org.motifex.plugins.build.BuildCommand
