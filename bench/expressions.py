"""The peer of the job `expressions`: python3 expressions.py EXPRESSION genome|proteome RETRY FASTA -o HITS

It prints the longest match at each start, less those inside an earlier one. `re` gives the first match that it finds,
so where that need not be the longest, up to RETRY more letters are tried.
"""
import re
import sys

COMPLEMENT = str.maketrans("ACGT", "TGCA")


def longest(whole, letters, start, end, retry):
    for farther in range(min(len(letters), end + retry), end, -1):
        if whole.fullmatch(letters, start, farther):
            return farther
    return end


def main(expression, kind, retry, fasta, _, hits):
    plain = re.sub(r"\((?!\?)", "(?:", expression)  # groups that capture would slow it down
    whole, ahead, retry = re.compile(plain), re.compile(f"(?=({plain}))"), int(retry)
    with open(fasta) as text, open(hits, "w") as out:
        for record in text.read()[1:].split("\n>"):
            header, _, lines = record.partition("\n")
            name, forward = header.split()[0], lines.replace("\n", "")
            strands = {".": forward}
            if kind == "genome":
                strands = {"+": forward, "-": forward.translate(COMPLEMENT)[::-1]}
            for strand, letters in strands.items():
                covered = 0
                for match in ahead.finditer(letters):
                    start, end = match.span(1)
                    if retry:
                        end = longest(whole, letters, start, end, retry)
                    if end > covered:
                        covered = end
                        left = len(letters) - end if strand == "-" else start
                        out.write(f"{name}\t{left + 1}\t{left + end - start}\t{strand}\t{letters[start:end]}\n")


main(*sys.argv[1:])
