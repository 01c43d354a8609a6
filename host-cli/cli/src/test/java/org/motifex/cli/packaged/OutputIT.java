package org.motifex.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motifex.cli.Packaged;
import org.motifex.cli.Run;

/** Outputs behave as a shell's redirections do. */
class OutputIT {
    @TempDir
    Path folder;

    /** {@code scan} finds one hit, and {@code plainly} runs it without the privileges that root would have. */
    private Run shell(String script) throws Exception {
        return Packaged.shell(folder, """
                printf '>s\\nGGTTGACA\\n' > s.fa
                scan() { ${as:-} motifex scan -q -e 'exact TTGACA' s.fa "$@"; }
                plainly() { as=$([ "$(id -u)" != 0 ] || echo setpriv --bounding-set=-all) scan "$@"; }
                """ + script);
    }

    @Test
    void descriptorsShareTheirPositionWithTheShell() throws Exception {
        Run run = shell("""
                { echo A; scan; echo B; } > expected
                echo old > log
                { echo A; scan -o /dev/stdout; echo B; } >> log; cmp log <(echo old; cat expected)
                { echo A; scan -o /proc/self/fd/1; echo B; } > log; cmp log expected
                { echo A >&2; scan -o /dev/stderr; echo B >&2; } 2> log; cmp log expected
                { echo A >&9; scan -o /dev/fd/9; echo B >&9; } 9> log; cmp log expected
                { echo A; scan -o >(cat); wait $!; echo B; } | cmp - expected
                mkfifo pipe; scan -o pipe & { echo A; cat pipe; echo B; } | cmp - expected
                scan -o /dev/null --record /dev/null
                scan -o /dev/fd/9 || echo refused""");

        assertThat(run.results()).isEqualTo("refused\n");
        assertThat(run.err()).contains("bad file descriptor");
    }

    @Test
    void filesKeepTheirLinksModesAndOwners() throws Exception {
        Run run = shell("""
                umask 027; ln -s new dangling; scan -o dangling; stat -c %a new; test -L dangling
                echo old > own; chmod 600 own; chown 1:2 own 2> /dev/null || true; owner=$(stat -c %u:%g own)
                ln -s own link; scan -o link; cmp own new; stat -c %a own; test "$(stat -c %u:%g own)" = "$owner"
                seq 1000 > one; ln one two; scan -o one; cmp two new
                mkdir shut; echo old > shut/hits; chmod 555 shut; plainly -o shut/hits; cmp shut/hits new
                chmod 755 shut
                echo old > kept; chmod 444 kept; plainly -o kept || cat kept
                printf '>t\\nAC!?\\n' | gzip | head -c 20 > cut.gz; scan -o one cut.gz || cmp two new
                find . -name '*.part'""");

        assertThat(run.results()).isEqualTo("640\n600\nold\n");
        assertThat(run.err()).contains("kept: cannot be written (permission denied)", "truncated");
    }

    @Test
    void standardOutputIsNoInputAndNoOtherOutput() throws Exception {
        Run run = shell("""
                scan >> s.fa || echo $?
                scan -o /dev/stdout >> s.fa || echo $?
                motifex background - < s.fa >> s.fa || echo $?
                scan --report page > page || echo $?
                cat s.fa""");

        assertThat(run.results()).isEqualTo("1\n1\n1\n2\n>s\nGGTTGACA\n");
        assertThat(run.err()).contains("standard output: the output would overwrite an input, s.fa", "two outputs");
    }

    @Test
    void namesAreHonouredOrRefused() throws Exception {
        Run run = shell("""
                scan -o hits.bed
                scan -o hits.gff.gz; gzip -dc hits.gff.gz | cmp - hits.bed
                scan -o hits.bz2 --record record.xz; bzip2 -dc hits.bz2 | cmp - hits.bed; xz -t record.xz
                motifex build -q "$LEXA" -o m.meme
                rm hits.* record.xz m.meme
                for name in x.zst $'\\xff' nodir/x s.fa/x; do scan -o "$name" || ls -A; done
                scan --shard 1/2 -o shard.gz; gzip -t shard.gz || ls -A""");

        assertThat(run.results()).isEqualTo("s.fa\n".repeat(4));
        assertThat(run.err())
                .contains("--format bed", "--format gff3", "--format meme", ".zst files", "not valid UTF-8")
                .contains("there is no folder nodir", "not a directory")
                .doesNotContain("free some room");
    }
}
