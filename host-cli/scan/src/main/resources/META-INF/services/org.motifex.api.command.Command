org.motifex.scan.ScanCommand
org.motifex.scan.MergeCommand
