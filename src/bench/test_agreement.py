"""Each check of the benchmark accepts an agreeing answer and rejects a corrupted one."""

import json
import tempfile
import unittest
from pathlib import Path

import agreement
from processes import Failed


class AgreementTest(unittest.TestCase):
    def file(self, *lines):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        path = Path(folder.name, "answer")
        path.write_text("".join((line if isinstance(line, str) else json.dumps(line)) + "\n" for line in lines))
        return path

    def test_currents(self):
        theirs = agreement.read_flows(self.file("a 1/2", "b 0"))
        agreement.same_current(self.file({"current": {"a": "1/2"}}), theirs)
        for wrong in ({"a": "-1/2"}, {"a": "2/4"}, {}, {"a": "1/2", "b": "1"}):
            self.assertRaises(Failed, agreement.same_current, self.file({"current": wrong}), theirs)

    def test_whole_answers(self):
        agreement.same_bytes(self.file("a"), self.file("a"))
        self.assertRaises(Failed, agreement.same_bytes, self.file("a"), self.file("b"))
        agreement.keeps_keys(self.file({"walls": "2", "orbits": "1"}), self.file({"walls": "2"}))
        self.assertRaises(Failed, agreement.keeps_keys, self.file({"walls": "3"}), self.file({"walls": "2"}))

    def test_decimals(self):
        ours = self.file({"current": {"a": "0.500"}})
        agreement.close_current(ours, {"a": "0.5004"}, 1e-3)
        self.assertRaises(Failed, agreement.close_current, ours, {"a": "0.502"}, 1e-3)

    def test_counts(self):
        agreement.same_count(self.file({"count": "16"}), self.file("16"))
        self.assertRaises(Failed, agreement.same_count, self.file({"count": "17"}), self.file("16"))

    def test_trees(self):
        theirs = self.file("a b", "b c")
        agreement.same_trees(self.file("c b", "a b"), theirs)
        for wrong in (["a b"], ["a b", "a c"], ["a b", "b c", "b c"]):
            self.assertRaises(Failed, agreement.same_trees, self.file(*wrong), theirs)

    def test_cells(self):
        cell = {"energies": ["J", "K"], "below": [], "barriers": ["A", "B"], "above": ["C"], "current": {"a": "1"}}
        swapped = {**cell, "barriers": ["B", "A"]}
        theirs = self.file(cell)
        agreement.same_cells(self.file({"header": 1}, {**swapped, "current": {"a": "-1"}}), theirs, 1)
        for wrong in ([swapped], [{**cell, "below": ["C"], "above": []}], [cell, cell]):
            self.assertRaises(Failed, agreement.same_cells, self.file(*wrong), theirs, 1)


if __name__ == "__main__":
    unittest.main()
