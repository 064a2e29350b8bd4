"""Writes a manual page for the command and for each subcommand from their --help, so that they cannot differ.

Usage: manual.py COMMAND FOLDER. Prints the names of the pages as a CMake list.
"""

import re
import subprocess
import sys
from pathlib import Path

SUMMARY = "parse with tree-adjoining grammars, TT-MCTAGs and range concatenation grammars"

MAIN_SECTIONS = r""".SH EXAMPLES
.EX
tulipa \-g german \-s "dass es der Mechaniker zu reparieren verspricht"
tulipa \-g grammar.xml \-l lemma.xml \-m morph.xml \-b corpus.txt \-\-format json
.EE
.SH FILES
.TP
.I PREFIX/share/tulipa/xmg\-grammars
The grammars that \fB\-g\fR finds by name.
.TP
.I PREFIX/share/doc/tulipa
The full manual.
"""


def roff(text: str) -> str:
    escaped = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    escaped = re.sub(r"[^\x00-\x7f]", lambda match: rf"\[u{ord(match[0]):04X}]", escaped)
    return r"\&" + escaped if escaped.startswith(".") else escaped


def items(lines: list[str]) -> list[tuple[str, str]]:
    """The terms of an indented list, each with its description, which may be wrapped."""
    found: list[tuple[str, str]] = []
    for line in lines:
        if line.startswith("     ") and found:
            term, description = found.pop()
            found.append((term, f"{description} {line.strip()}".strip()))
        else:
            term, _, description = line.strip().partition("  ")
            found.append((term, description.strip()))
    return found


def is_list(lines: list[str]) -> bool:
    return len(lines) > 1 and lines[0].endswith(":") and all(line.startswith(" ") for line in lines[1:])


def section(block: str) -> str:
    lines = block.splitlines()
    if lines[0].startswith("Usage:"):
        forms = (roff(line.removeprefix("Usage:").strip()) for line in lines)
        return ".SH SYNOPSIS\n" + "\n.br\n".join(forms) + "\n.SH DESCRIPTION\n"
    if not is_list(lines):
        if any(line.startswith(" ") for line in lines):
            return f".PP\n.EX\n{lines_of(lines)}.EE\n"
        return f".PP\n{lines_of(lines)}"
    heading, _, remark = lines[0].removesuffix(":").partition(" (")
    text = f".SH {roff(heading.upper())}\n"
    if remark:
        text += roff(remark[0].upper() + remark[1:].removesuffix(")")) + ".\n"
    for term, description in items(lines[1:]):
        text += f".TP\n\\fB{roff(term)}\\fR\n{roff(description)}\n"
    return text


def lines_of(lines: list[str]) -> str:
    return "".join(roff(line) + "\n" for line in lines)


def blocks(help_text: str) -> list[str]:
    return [block for block in re.split(r"\n{2,}", help_text.strip("\n")) if block]


def subcommands(help_text: str) -> list[tuple[str, str]]:
    listing = next(block for block in blocks(help_text) if block.startswith("Commands"))
    return [(name, summary) for name, summary in items(listing.splitlines()[1:]) if name != "parse"]


def page(name: str, summary: str, version: str, body: str, others: list[str]) -> str:
    references = ",\n".join(f".BR {roff(other)} (1)" for other in others)
    return (
        f'.TH {roff(name.upper())} 1 "" "{version}" "User Commands"\n.ad l\n.nh\n'
        f".SH NAME\n{roff(name)} \\- {roff(summary)}\n{body}.SH SEE ALSO\n{references}\n"
    )


def main(command: str, folder: Path) -> None:
    def ask(*arguments: str) -> str:
        return subprocess.run([command, *arguments], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout

    def body(*subcommand: str) -> str:
        return "".join(map(section, blocks(ask(*subcommand, "--help"))))

    version = ask("--version").strip()
    pages = {
        f"tulipa-{name}": page(f"tulipa-{name}", summary, version, body(name), ["tulipa"])
        for name, summary in subcommands(ask("--help"))
    }
    pages["tulipa"] = page("tulipa", SUMMARY, version, body() + MAIN_SECTIONS, list(pages))
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in pages.items():
        (folder / f"{name}.1").write_text(text, encoding="ascii")
    print(";".join(f"{name}.1" for name in pages))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
