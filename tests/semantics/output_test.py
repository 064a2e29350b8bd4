"""Scope, frames and dependencies as the command writes them, read by other people's programs."""

import importlib
import importlib.util
import json
import re
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path
from typing import Any

from harness import TULIPA, CommandTest

ROOT = Path(__file__).absolute().parents[2]
CAUSED_MOTION = ROOT.parent / "shared/data/caused-motion"
TWO = "every dog chases a cat"
FOLLOWS = "Rex follows Kim home"


def graph_of(frame: ElementTree.Element) -> list[object]:
    """The frame with its structures numbered in the order of their attributes, whatever their names are."""
    numbers: dict[str, int] = {}

    def read(value: ElementTree.Element) -> object:
        if value.get("value") is not None:
            return value.get("value")
        name = value.get("coref") or value.attrib["varname"]
        if name in numbers:
            return numbers[name]
        numbers[name] = len(numbers)
        attributes = sorted(value.findall("f"), key=lambda f: f.attrib["name"])
        types = sorted(each.attrib["val"] for each in value.iterfind("ctype/type"))
        return types, {f.get("name"): read(f[0]) for f in attributes}

    return [read(root) for root in frame.findall("fs")]


class Output(CommandTest):
    def output(self, grammar: str | Path, sentence: str, *arguments: str, status: int = 0) -> str:
        command = [TULIPA, "-q", "-g", str(ROOT / "xmg-grammars" / grammar), "-b", "-", *arguments]
        return self.call(command, sentence, status)

    def parse(self, grammar: str | Path, sentence: str, *arguments: str) -> Any:
        return json.loads(self.output(grammar, sentence, "--format", "json", *arguments))["parses"][0]

    def test_readings(self) -> None:
        parse = self.parse("english", TWO)
        self.assertEqual((parse["reading_count"], len(parse["readings"])), ("2", 2))
        self.assertEqual(parse["constraints"], ["?3 >= ?5", "?4 >= ?6", "?10 >= ?12", "?11 >= ?6"])
        root = ElementTree.fromstring(self.output("english", TWO, "-x"))
        self.assertEqual([each.text for each in root.iterfind("parse/specified_semantics/reading")], parse["readings"])
        self.assertIn("Scope: 2 readings\n  " + "\n  ".join(parse["readings"]), self.output("english", TWO))

    def test_a_cut_is_reported(self) -> None:
        parse = self.parse("english", TWO, "--max-readings", "1")
        self.assertEqual((parse["reading_count"], len(parse["readings"])), ("2", 1))
        for name in ("text", "xml"):
            self.assertIn("showing 1 of 2", self.output("english", TWO, "--max-readings", "1", "--format", name))

    def test_an_unsolvable_graph_is_reported_and_keeps_its_parse(self) -> None:
        grammar = self.write("cycle.tag", "tree t: s { word 'a' } sem { ?a: p(?g), ?b: q(?h), ?g >= ?b, ?h >= ?a }")
        for name in ("text", "json", "xml"):
            self.assertIn("unsolvable: the constraints form a cycle", self.output(grammar, "a", "--format", name))

    def test_frame_in_json(self) -> None:
        frame = self.parse("frames", FOLLOWS)["frame"]
        agent = frame["roots"][0]["features"]["agent"]
        self.assertEqual(agent["types"], ["animate", "dog"])
        self.assertEqual(agent["features"]["owner"]["features"]["pet"], {"tag": agent["tag"]})
        self.assertEqual((frame["relations"][0]["name"], frame["relations"][0]["arguments"][0]), ("behind", agent))

    def test_frame_in_xml(self) -> None:
        (frame,) = ElementTree.fromstring(self.output("frames", FOLLOWS, "-x")).iterfind("parse/frame")
        self.assertEqual(graph_of(frame)[1], (["state"], {"location": "home", "theme": 1}))
        arguments = [frame.findall(f"fs/f[@name='{role}']/fs")[0].get("coref") for role in ("agent", "theme")]
        self.assertEqual([each.get("varname") for each in frame.iterfind("relation/sym")], arguments)

    def test_frame_in_text(self) -> None:
        matrix = [
            "  #1 ⎡activity&event             ⎤",
            "     ⎢agent   #2 ⎡animate&person⎤⎥",
            "     ⎢           ⎣name  Kim     ⎦⎥",
            "     ⎣manner  sleeping           ⎦",
        ]
        self.assertIn("\n".join(matrix), self.output("frames", "Kim sleeps"))

    def test_frame_in_dot(self) -> None:
        self.need("dot")
        source = self.output("frames", FOLLOWS, "--show", "frame", "--format", "dot")
        graph = json.loads(self.call(["dot", "-Tjson"], source))
        edges = {edge["label"].strip(): (edge["tail"], edge["head"]) for edge in graph["edges"]}
        self.assertEqual(edges["agent"], edges["mover"])
        self.assertEqual(edges["owner"], edges["pet"][::-1])

    def test_frame_and_arcs_in_latex(self) -> None:
        self.need("pdflatex")
        self.need("pdftotext")
        self.write("out.tex", self.output("frames", FOLLOWS, "--show", "frame,dependencies", "--format", "latex"))
        self.call(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "out.tex"])
        self.assertLessEqual({"animate&dog", "owner", "nsubj"}, set(self.call(["pdftotext", "out.pdf", "-"]).split()))

    def test_the_frame_is_that_of_tulipa_frames(self) -> None:
        if not CAUSED_MOTION.exists():
            self.skipTest(f"{CAUSED_MOTION} is not there")
        grammar = CAUSED_MOTION / "syn_dimension.xml"
        ours = ElementTree.fromstring(self.output(grammar, "John danced Mary to Bill", "-x"))
        theirs = ElementTree.parse(CAUSED_MOTION / "tulipa-frames-output.xml")
        (frame,) = ours.iterfind("parse/frame")
        self.assertEqual([graph_of(frame)], [graph_of(each) for each in theirs.iterfind("parse/frame")])

    def test_dependencies_in_other_formats(self) -> None:
        self.assertEqual([word["head"] for word in self.parse("english", TWO)["dependencies"]], [2, 3, 0, 5, 3])
        root = ElementTree.fromstring(self.output("english", TWO, "-x", "-d"))
        self.assertEqual([word.get("head") for word in root.iter("word")], list("23053"))
        self.assertIn("2  dog     n    nsubj  ← 3 chases\n", self.output("english", TWO, "-d", "--format", "text"))
        picture = ElementTree.fromstring(self.output("english", TWO, "--format", "svg"))
        self.assertLessEqual({"nsubj", "root", "obj"}, {element.text for element in picture.iter()})

    def test_fragments_make_one_tree(self) -> None:
        text = self.output("english", "every dog xyzzy John sleeps", "-d", "--fragments", status=1)
        self.assertEqual([line.split("\t")[6] for line in text.splitlines() if "\t" in line], list("20252"))

    def test_nltk_reads_the_conllu(self) -> None:
        if importlib.util.find_spec("nltk") is None:
            self.skipTest("NLTK is not installed")
        reader = importlib.import_module("nltk.parse.dependencygraph").DependencyGraph
        suite = (ROOT / "xmg-grammars/english/suite.txt").read_text("utf-8").splitlines()
        sentences = [line.split(" | ")[0] for line in suite if line[:1].isalpha()]
        blocks = self.output("english", "\n".join(sentences), "-d").split("\n\n")[:-1]
        self.assertGreater(len(blocks), len(sentences))
        self.assertEqual(len({block.splitlines()[0] for block in blocks}), len(blocks))
        for block in blocks:
            # NLTK knows no comments.
            graph = reader(re.sub("(?m)^#.*\n", "", block), cell_separator="\t", top_relation_label="root")
            self.assertFalse(graph.contains_cycle())
            self.assertEqual(len(list(graph.triples())), len(graph.nodes) - 2)


if __name__ == "__main__":
    unittest.main()
