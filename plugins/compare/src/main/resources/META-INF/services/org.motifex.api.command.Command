org.motifex.plugins.compare.ClusterCommand
org.motifex.plugins.compare.CompareCommand
