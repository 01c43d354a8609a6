org.example.commands.Spacing
org.example.commands.WidthsPlot
