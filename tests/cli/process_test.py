"""The command as a process: pipes, full disks, signals, terminals and GNU parallel."""

import os
import pty
import resource
import select
import shlex
import subprocess
import unittest
from subprocess import PIPE

from harness import SECONDS, CommandTest

ENDLESS = ["-s", "a " * 30, "--format", "bracket", "--max-parses", "all", "--timeout", "0"]
CORPUS = "".join("a " * (1 + line * 5 % 6) + "\n" for line in range(40))


class Pipes(CommandTest):
    def test_each_line_is_answered_before_the_next_is_sent(self) -> None:
        with subprocess.Popen([*self.command, "--count", "-j", "3"], stdin=PIPE, stdout=PIPE, bufsize=0) as process:
            assert process.stdin and process.stdout
            for sentence, count in (("a", 1), ("a a a", 2), ("a a a a", 5)):
                process.stdin.write(f"{sentence}\n".encode())
                self.assertTrue(select.select([process.stdout], [], [], SECONDS)[0])
                self.assertEqual(process.stdout.readline().decode(), f"{count}\t{sentence}\n")
        self.assertEqual(process.returncode, 0)

    def test_all_parses_stream_until_the_pipe_closes(self) -> None:
        corpus = self.write("corpus", ("a " * 30 + "\n") * 4)
        for arguments in (ENDLESS, [*ENDLESS[2:], "-b", str(corpus), "-j", "2"]):
            with subprocess.Popen([*self.command, *arguments], stdout=PIPE, stderr=PIPE) as process:
                assert process.stdout and process.stderr
                self.assertTrue(process.stdout.readline().startswith(b"pair("))
                process.stdout.close()
                self.assertEqual(process.wait(SECONDS), 2)
                self.assertIn(b"standard output: cannot write: Broken pipe", process.stderr.read())


class Files(CommandTest):
    def test_a_full_disk_is_an_error(self) -> None:
        with open("/dev/full", "wb") as full:
            for arguments in (["-s", "a"], ["--help"], ["-b", "-"], ["-s", "a", "-o", "/dev/full"]):
                done = subprocess.run([*self.command, *arguments], input=b"a\n", stdout=full, stderr=PIPE)
                self.assertEqual(done.returncode, 2)
                self.assertIn(b"No space left on device", done.stderr)

    def test_a_failed_write_leaves_the_old_file_and_nothing_else(self) -> None:
        out = self.write("out", "old")
        done = subprocess.run([*self.command, *ENDLESS, "-o", str(out)], stderr=PIPE, timeout=SECONDS,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"out: cannot write: File too large", done.stderr)
        self.assertEqual(out.read_text(), "old")
        self.assertEqual(sorted(os.listdir(self.folder)), ["grammar.tag", "out"])

    def test_a_killed_run_leaves_the_old_file(self) -> None:
        out = self.write("out", "old")
        with subprocess.Popen([*self.command, "-o", str(out)], stdin=PIPE, stderr=PIPE, bufsize=0) as process:
            assert process.stdin and process.stderr
            process.stdin.write(b"a a a a a a a\n" * 20 + b"b\n")
            self.assertIn(b"unknown word", process.stderr.readline())
            process.kill()
        self.assertEqual(out.read_text(), "old")


class Terminal(CommandTest):
    def start(self, *arguments: str) -> None:
        self.child, self.terminal = pty.fork()
        if self.child == 0:
            command = [word for word in self.command if word != "-q"]
            os.execve(command[0], [*command, *arguments], {**os.environ, "TERM": "dumb", "LC_ALL": "C"})
        self.addCleanup(os.close, self.terminal)
        self.screen = b""

    def expect(self, text: str, typing: str = "") -> None:
        os.write(self.terminal, typing.encode())
        while text.encode() not in self.screen:
            self.assertTrue(select.select([self.terminal], [], [], SECONDS)[0], self.screen[-500:])
            self.screen = self.screen[-1000:] + os.read(self.terminal, 65536)
        self.screen = self.screen.split(text.encode(), 1)[1]

    def status(self) -> int:
        return os.waitstatus_to_exitcode(os.waitpid(self.child, 0)[1])

    def test_the_prompt_edits_lines_and_survives_an_interrupt(self) -> None:
        self.start("-i", "--count", "--timeout", "0")
        up, home = "\x1b[A", "\x01"
        for keys, answer in (("a a\n", "1\ta a\r"), (f"{up}{home}ä \n", "2\tä a a\r"), (":max-parses all\n", "2\t"),
                             (":format bracket\n", "pair("), ("a " * 30 + "\n", "leaf@30")):
            self.expect("> ")
            self.expect(answer, keys)
        self.expect("cancelled", "\x03")
        self.expect("> ")
        self.expect("leaf@1\r", "a\n")
        self.expect("> ")
        os.write(self.terminal, b":quit\n")
        self.assertEqual(self.status(), 3)

    def test_a_grammar_with_no_sentence_opens_the_workbench(self) -> None:
        self.start("-port", "0")
        self.expect("http://127.0.0.1:")
        self.expect("Ctrl-C ends it")
        os.write(self.terminal, b"\x03")
        self.assertEqual(self.status(), -2)

    def test_no_gui_prompts_instead(self) -> None:
        self.start("-no-gui", "--count")
        self.expect("> ")
        self.expect("1\ta a\r", "a a\n")
        self.expect("> ")
        os.write(self.terminal, b":quit\n")
        self.assertEqual(self.status(), 0)

    def test_a_long_batch_shows_its_progress(self) -> None:
        corpus = self.write("corpus", ("a " * 3000 + "\n") * 3)
        self.start("-b", str(corpus), "--count", "--timeout", "0.2", "-j", "1", "-o", str(self.folder / "out"))
        self.expect("] 100% 3/3 sentences")
        self.expect("\r\x1b[K")
        self.assertEqual(self.status(), 3)


class ManyMachines(CommandTest):
    def test_gnu_parallel_gives_the_output_of_one_process_and_resumes(self) -> None:
        self.need("parallel")
        whole = self.tulipa("--format", "json", text=CORPUS)
        parallel = ["env", f"PARALLEL_HOME={self.folder}", "parallel", "--pipe", "--keep-order", "-N", "10", "-j", "2",
                    "--joblog", "log", "--resume", shlex.join([*self.command, "--format", "json", "-j", "1"])]
        first_half = "".join(CORPUS.splitlines(keepends=True)[:20])
        self.assertEqual(self.call(parallel, first_half) + self.call(parallel, CORPUS), whole)

    def test_an_array_of_shards_gives_the_output_of_one_process(self) -> None:
        self.write("corpus", CORPUS)
        task = shlex.join(self.command) + (' -b corpus --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT"'
                                           ' -o "part.$SLURM_ARRAY_TASK_ID"')
        array = f"for i in 3 1 2; do SLURM_ARRAY_TASK_ID=$i SLURM_ARRAY_TASK_COUNT=3 sh -c {shlex.quote(task)} & done"
        self.assertEqual(self.call(["sh", "-c", f"{array}; wait; cat part.*"]), self.tulipa("-b", "corpus"))


if __name__ == "__main__":
    unittest.main()
