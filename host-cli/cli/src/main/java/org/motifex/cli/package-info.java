/**
 * The {@code motifex} command: options in, one call to the host, and messages out. Nothing here is for other programs.
 *
 * <p>The commands share most of their options, so they lie in one package, where none of those need be public. A name
 * tells the role of its class:
 *
 * <ul>
 *   <li>Start-up: {@code Main} runs {@code MotifexCommand}, which lists the commands. Each {@code *Command} extends
 *       {@code Subcommand} and gets an {@code Invocation}: its plugins, settings, output and {@code Terminal}.
 *   <li>Options: each {@code *Options} is a group that commands mix in, so that a flag means the same everywhere.
 *       {@code Values} parses their values. {@code PluginOptions} and {@code PluginHelp} add what plugins declare.
 *   <li>The site: {@code Installation}, {@code Facility}, {@code Configuration}, {@code ConfigurationFile}, {@code
 *       Setting} and {@code Defaults} supply what the command line leaves out. {@code IdleEntries} finds misspelt
 *       plugins, and {@code RunRecord} writes down a run.
 *   <li>{@code stats}: a {@code Study} holds the motifs and the trials, and each {@code StatsTable} asks one question
 *       of it.
 *   <li>{@code plot}: {@code PlotCommand} lists the {@code *PlotCommand}s, which extend {@code PlotSubcommand}. The
 *       pictures themselves are the host's.
 *   <li>{@code plugins}: a {@code Candidate} is a jar to be checked, and {@code CheckReport} tells how it fared.
 *   <li>Output: {@code ScanReport}, {@code StatsReport} and {@code DiscoveryReport} fill the page of {@code --report}.
 *       {@code Table}, {@code Counts}, {@code Json}, {@code MatrixText}, {@code ScanSummary} and {@code ProgressBar}
 *       make text. The build runs {@code Manuals}.
 * </ul>
 */
@NullMarked
package org.motifex.cli;

import org.jspecify.annotations.NullMarked;
