package org.example.commands;

import org.motifex.api.command.Command;
import org.motifex.host.Motifex;
import org.motifex.testing.CommandRunner;
import org.motifex.testing.junit.CommandContract;

class WidthsPlotTest extends CommandContract {
    @Override
    protected Command plugin() {
        return new WidthsPlot();
    }

    @Override
    protected CommandRunner runner() {
        return Motifex.load()::run;
    }
}
