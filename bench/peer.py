"""Times another parser that takes TuLiPA's flags beside ours, both writing XML files."""
import shlex
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from measuring import number, table, timed

STALL_SECONDS = 10


def peer_batch(command: Sequence[object], sentences: Sequence[str]) -> dict[str, float]:
    """Milliseconds for each sentence that the peer finishes, from the times at which its files appear.

    It is started again after a sentence on which it stalls. Each start begins with the first sentence, which
    takes the time of loading and is not counted.
    """
    finished = {}
    left = list(sentences[1:])
    while left:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "corpus").write_text("".join(sentence + "\n" for sentence in [sentences[0], *left]))
            flags = ["-no-gui", "-x", "-b", folder / "corpus", "-o", folder / "out.xml"]
            with subprocess.Popen([*map(str, [*command, *flags])], stdout=subprocess.DEVNULL,
                                  stderr=subprocess.DEVNULL) as peer:
                started = time.time()
                while peer.poll() is None and time.time() - max(started, folder.stat().st_mtime) < STALL_SECONDS:
                    time.sleep(0.2)
                peer.kill()
            ends = sorted(file.stat().st_mtime for file in folder.glob("out_*.xml"))
        if not ends:
            raise SystemExit("the peer wrote no file")
        finished.update({sentence: 1000 * (end - begin) for sentence, begin, end in zip(left, ends, ends[1:])})
        left = left[len(ends):]
    return finished


def compare(tulipa: Path, peer: str, grammar: Sequence[object], sentences: Sequence[str]) -> None:
    theirs, ours = [*shlex.split(peer), *grammar], [tulipa, *grammar]
    with tempfile.TemporaryDirectory() as folder:
        output = ["-no-gui", "-x", "-o", Path(folder) / "out.xml"]
        cold = [min(timed(["timeout", 60, *command, *output, "-s", sentences[0]])[0].wall for _ in range(3))
                for command in (theirs, ours)]
        finished = peer_batch(theirs, sentences)
        batch = [*ours, *output, "--jobs", 1, "-b", "-"]
        rounds = 20
        whole, start = (min(timed(batch, corpus)[0].wall for _ in range(3))
                        for corpus in ([sentences[0], *list(finished) * rounds], sentences[:1]))
    each = (whole - start) / (rounds * len(finished))
    rows = [("one sentence from a cold start", cold[0], cold[1]),
            (f"a sentence of a batch, mean over the {len(finished)} of {len(sentences) - 1} that the peer finishes",
             statistics.mean(finished.values()), each)]
    table("Beside the peer, on xmg-english", ["", "peer, ms", "tulipa, ms", "ratio"],
          ([name, number(a), number(b), number(a / b)] for name, a, b in rows))
