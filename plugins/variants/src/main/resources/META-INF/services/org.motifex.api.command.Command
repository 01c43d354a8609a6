org.motifex.plugins.variants.VariantsCommand
