"""Runs `motifex variants` on each region of a VCF, and joins the tables. README.md lists the settings."""

import gzip
import shutil
from pathlib import Path

from snakemake.exceptions import WorkflowError

for setting in ("genome", "motifs", "vcf"):
    if setting not in config:
        raise WorkflowError(f"'{setting}' is not set; add --config genome=FILE motifs=FILE vcf=FILE")

MOTIFEX = config.get("motifex", "motifex")
MOTIFS = config["motifs"]
RESULTS = config.get("results", "results")
SPAN = int(config.get("span", 50_000_000))
if SPAN < 1:
    raise WorkflowError("'span' must be at least 1")


def find_regions(vcf, span):
    """For each stretch of `span` bases that has variants, the region from its least POS to its greatest."""
    with open(vcf, "rb") as file:
        compressed = file.read(2) == b"\x1f\x8b"
    bounds = {}
    with (gzip.open if compressed else open)(vcf, "rt", encoding="utf-8-sig", errors="replace") as lines:
        for number, line in enumerate(lines, 1):
            if line.startswith("#") or line.isspace():
                continue
            try:
                name, position = line.split("\t", 2)[:2]
                position = int(position)
            except ValueError:
                raise WorkflowError(f"{vcf}, line {number}: CHROM and POS are missing; give plain or gzip VCF")
            stretch = name, max(position - 1, 0) // span  # 0 stands for a telomere
            first, last = bounds.get(stretch, (position, position))
            bounds[stretch] = min(first, position), max(last, position)
    if not bounds:
        raise WorkflowError(f"{vcf} holds no variants; check the setting 'vcf'")
    return [f"{name}:{first}-{last}" for (name, _), (first, last) in bounds.items()]


def tables(wildcards):
    count = len(list(Path(checkpoints.split.get().output[0]).glob("*.txt")))
    return [f"{RESULTS}/parts/{SPAN}/{part}.tsv" for part in range(1, count + 1)]


localrules:
    merge,


rule merge:
    input:
        tables,
    output:
        RESULTS + "/variants.tsv",
    run:
        with open(output[0], "wb") as merged:
            for number, path in enumerate(input):
                with open(path, "rb") as table:
                    if number > 0:
                        table.readline()
                    shutil.copyfileobj(table, merged)


# The regions come from the VCF, so a variant on a sequence that the genome lacks is not dropped unseen.
checkpoint split:
    input:
        config["vcf"],
    output:
        directory(f"{RESULTS}/regions/{SPAN}"),
    run:
        regions = find_regions(input[0], SPAN)
        Path(output[0]).mkdir(parents=True)
        for part, region in enumerate(regions, 1):
            Path(output[0], f"{part}.txt").write_text(region + "\n")


rule variants:
    input:
        regions=f"{RESULTS}/regions/{SPAN}",
        vcf=config["vcf"],
        genome=config["genome"],
        # A library of the site, such as @jaspar, is no file that Snakemake could watch.
        motifs=[] if MOTIFS.startswith("@") else MOTIFS,
    output:
        f"{RESULTS}/parts/{SPAN}/{{part}}.tsv",
    log:
        f"{RESULTS}/logs/variants/{SPAN}/{{part}}.log",
    params:
        # As parameters, so that Snakemake runs again when they change.
        options=config.get("options", ""),
        motifs=MOTIFS,
    threads: int(config.get("threads", 1))
    shell:
        "{MOTIFEX:q} variants -m {params.motifs:q} {params.options} --genome {input.genome:q} --format tsv"
        ' --threads {threads} --region "$(cat {input.regions:q}/{wildcards.part}.txt)"'
        " -o {output:q} {input.vcf:q} 2> {log:q}"
