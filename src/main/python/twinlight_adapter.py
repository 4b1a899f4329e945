"""Runs a user's ``solve(instance)`` behind Twinlight's line protocol, as in docs/python.md.

Twinlight starts it as ``python twinlight_adapter.py METHOD.py FILE...``, in a temporary folder of
its own, with the method's other files. It forks at once. The child loads the method and answers.
The parent runs no code of the user's, so nothing that the method does can keep it from ending the
child, and all that the child has started, once Twinlight is gone.
"""

from __future__ import annotations

import sys

if sys.version_info < (3, 9):  # noqa: UP036
    sys.exit("this is Python " + sys.version.split()[0])

import contextlib
import faulthandler
import json
import os
import reprlib
import select
import shutil
import signal
import time
import traceback
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from random import Random
from types import MappingProxyType, ModuleType
from typing import Any, BinaryIO, NamedTuple, NoReturn

PROTOCOL = 1

Arc = tuple[str, str]
Message = dict[str, Any]


class Failure(NamedTuple):
    """One thing that can fail. Each of its links is lost in both directions."""

    kind: str
    name: str
    links: tuple[Arc, ...]
    node: str | None
    excused: frozenset[str]


class Network:
    """A network as it was sent, and what all instances on it share."""

    def __init__(self, message: Message) -> None:
        self.nodes: list[str] = message["nodes"]
        self.arcs: list[Arc] = [(tail, head) for tail, head, _, _ in message["arcs"]]
        self.costs: dict[Arc, float] = {(arc[0], arc[1]): arc[2] for arc in message["arcs"]}
        self.km: dict[Arc, float | None] = {(arc[0], arc[1]): arc[3] for arc in message["arcs"]}
        self.links = self.arcs[::2]
        self.risk_groups: dict[int, list[Failure]] = {}

    def add_risk_groups(self, message: Message) -> None:
        self.risk_groups[message["id"]] = [
            Failure("group", name, tuple(self.links[link] for link in links), None, frozenset())
            for name, links in message["groups"]
        ]

    @cached_property
    def cuts(self) -> tuple[Failure, ...]:
        return tuple(
            Failure("link", "-".join(link), (link,), None, frozenset()) for link in self.links
        )

    @cached_property
    def node_failures(self) -> list[Failure]:
        links: dict[str, list[Arc]] = {node: [] for node in self.nodes}
        for link in self.links:
            for end in link:
                links[end].append(link)
        return [Failure("node", node, tuple(at), node, frozenset()) for node, at in links.items()]


class Instance:
    """What ``solve`` gets. Whatever grows with the network is built when it is first asked for."""

    def __init__(self, network: Network, request: Message) -> None:
        self.source: str = request["source"]
        self.destinations: tuple[str, ...] = tuple(request["destinations"])
        self.protection: str = request["protection"]
        self.limits: dict[str, float | str] = request["limits"]
        self.time_limit: float = request["time_limit"]
        self._network = network
        self._request = request
        self._import_seconds = 0.0

    def __repr__(self) -> str:
        return f"Instance({self.source!r} to {self.destinations!r}, {self.protection})"

    @cached_property
    def splitters(self) -> frozenset[str]:
        return frozenset(self._request["splitters"])

    @cached_property
    def random(self) -> Random:
        return Random(self._request["seed"])

    @property
    def arcs(self) -> Mapping[Arc, float]:
        # A view that was kept would stop an instance from being pickled for a child process.
        return MappingProxyType(self._free_arcs)

    @cached_property
    def _free_arcs(self) -> dict[Arc, float]:
        network, costs, taken = self._network, self._request.get("costs"), self._request["taken"]
        if costs is None and not taken:
            return network.costs
        free = network.costs.copy() if costs is None else dict(zip(network.arcs, costs))
        for arc in taken:
            del free[network.arcs[arc]]
        return free

    @cached_property
    def graph(self) -> Any:
        started = time.perf_counter()
        import networkx

        self._import_seconds = time.perf_counter() - started
        km = self._network.km
        graph: Any = networkx.DiGraph()
        graph.add_nodes_from(self._network.nodes)
        graph.add_edges_from(
            (*arc, {"cost": cost, "km": km[arc]}) for arc, cost in self._free_arcs.items()
        )
        return graph

    @cached_property
    def failures(self) -> tuple[Failure, ...]:
        network = self._network
        if self.protection == "none":
            return ()
        if self.protection == "node":
            return network.cuts + tuple(
                each._replace(excused=frozenset([each.name]))
                if each.name in self.destinations
                else each
                for each in network.node_failures
                if each.name != self.source
            )
        if self.protection == "srlg":
            groups = network.risk_groups[self._request["risk_groups"]].copy()
            for group, excused in self._request["excused"]:
                groups[group] = groups[group]._replace(excused=frozenset(excused))
            return network.cuts + tuple(groups)
        return network.cuts


class ContractError(Exception):
    """The method does not keep to the manual. The message says all, without a traceback."""


class Method:
    """The user's file, loaded."""

    def __init__(self, script: Path, files: list[Path]) -> None:
        self._paths = {str(path): path for path in [script, *files]}
        self._folder = script.parent
        module = load(script, files)
        solve = getattr(module, "solve", None)
        if not callable(solve):
            raise ContractError(f"{script} has no function solve(instance)")
        self._solve: Callable[[Instance], object] = solve
        self.greeting: Message = {
            "protocol": PROTOCOL,
            "protections": declared(module, "PROTECTIONS", ["link"]),
            "limits": declared(module, "LIMITS", []),
        }

    def answer(self, instance: Instance) -> Message:
        started = time.perf_counter()
        try:
            try:
                design = self._solve(instance)
                if hasattr(design, "__next__"):  # A generator has yet to do its work.
                    design = dict.fromkeys(map(as_arc, design))  # type: ignore[call-overload]
            finally:
                seconds = time.perf_counter() - started - instance._import_seconds
            return {"arcs": as_arcs(design), "seconds": seconds}
        except ContractError as fault:
            return {"error": str(fault), "seconds": seconds}
        except BaseException as fault:  # Even sys.exit() costs only this instance.
            sys.stderr.write(users_traceback(fault))
            return {"error": self._describe(fault), "seconds": seconds}

    def _describe(self, fault: BaseException) -> str:
        """The exception, after the last line of the user's own files that led to it."""
        text = "".join(traceback.format_exception_only(type(fault), fault)).strip()
        for frame in reversed(traceback.extract_tb(fault.__traceback__)):
            path = Path(frame.filename)
            is_near = self._folder in path.parents and "site-packages" not in path.parts
            if frame.filename in self._paths or (is_near and frame.filename != __file__):
                return f"{path.name}, line {frame.lineno}: {text}"
        return text


def load(script: Path, files: list[Path]) -> ModuleType:
    """Runs the file as a module that can import its neighbours and the other files."""
    sys.argv = [str(script)]
    own_folder = Path(__file__).resolve().parent
    others = [entry for entry in sys.path if Path(entry).resolve() != own_folder]
    roots = [str(root) for root in map(import_root, files) if root]
    sys.path[:] = dict.fromkeys([str(script.parent), *others, *roots])
    # A method may well be called random.py.
    name = "twinlight_method" if script.stem in sys.modules else script.stem
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = str(script)
    exec(compile(script.read_bytes(), str(script), "exec", dont_inherit=True), vars(module))
    return module


def import_root(file: Path) -> Path | None:
    """The entry of ``sys.path`` under which a file can be imported, if it is code."""
    if file.suffix in (".zip", ".whl", ".egg"):
        return file
    if file.suffix not in (".py", ".so"):
        return None
    return next((up for up in file.parents if not (up / "__init__.py").exists()), None)


def declared(module: ModuleType, name: str, default: list[str]) -> list[str]:
    value = getattr(module, name, default)
    if isinstance(value, str):
        return [value]
    if isinstance(value, Iterable):
        items = list(value)
        if all(isinstance(item, str) for item in items):
            return items
    raise ContractError(f"{name} must be a list of names, not {reprlib.repr(value)}")


def as_arcs(design: object) -> list[Arc] | None:
    if design is None:
        return None
    if isinstance(design, (str, bytes)) or not isinstance(design, Iterable):
        raise ContractError(f"solve must return a list of arcs or None, not {describe(design)}")
    if hasattr(design, "edges"):
        raise ContractError("solve must return a list of arcs, not a graph. Return its .edges")
    return [as_arc(arc) for arc in design]


def as_arc(item: Any) -> Arc:
    pair = item.tolist() if hasattr(item, "tolist") else item
    if not isinstance(pair, (tuple, list)) or len(pair) != 2:
        raise ContractError(f"an arc must be a pair (tail, head), not {describe(item)}")
    for node in pair:
        if not isinstance(node, str):
            raise ContractError(f"a node's name is a str, not {describe(node)}")
    return pair[0], pair[1]


def describe(value: object) -> str:
    return f"the {type(value).__name__} {reprlib.repr(value)}"


def users_traceback(fault: BaseException) -> str:
    """The traceback from the first frame that is not the adapter's."""
    frames = fault.__traceback__
    while frames and frames.tb_frame.f_globals is globals():
        frames = frames.tb_next
    return "".join(traceback.format_exception(type(fault), fault, frames))


def take_standard_streams() -> tuple[BinaryIO, BinaryIO]:
    """Moves the protocol to private descriptors, which C code and children do not use."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDONLY)
    os.dup2(nothing, 0)
    os.close(nothing)
    os.dup2(2, 1)
    return requests, replies


def serve(script: Path, files: list[Path]) -> None:
    requests, replies = take_standard_streams()
    faulthandler.enable()
    server = os.getpid()

    def send(message: Message) -> None:
        if os.getpid() != server:  # The method has forked, and its child has returned too.
            os._exit(0)
        replies.write(json.dumps(message).encode() + b"\n")
        replies.flush()

    try:
        method = Method(script, files)
    except BaseException as fault:
        text = str(fault) if isinstance(fault, ContractError) else users_traceback(fault)
        send({"protocol": PROTOCOL, "error": text.rstrip()})
        return
    send(method.greeting)

    networks: dict[int, Network] = {}
    for line in requests:
        message = json.loads(line)
        if message["type"] == "network":
            networks[message["id"]] = Network(message)
        elif message["type"] == "risk_groups":
            networks[message["network"]].add_risk_groups(message)
        elif message["type"] == "solve":
            instance = Instance(networks[message["network"]], message)
            send({"id": message["id"], **method.answer(instance)})


STOP_SIGNALS = (signal.SIGTERM, signal.SIGINT, signal.SIGHUP, signal.SIGUSR1, signal.SIGUSR2)
SECONDS_TO_END_BY_ITSELF = 0.5
PR_SET_PDEATHSIG = 1
PR_SET_CHILD_SUBREAPER = 36


def prctl(option: int, value: int) -> None:
    """Sets an option of this process on Linux. Other systems do without."""
    with contextlib.suppress(ImportError, AttributeError, OSError):
        import ctypes

        ctypes.CDLL(None).prctl(option, ctypes.c_ulong(value), 0, 0, 0)


def await_end(worker: int, parent: int) -> int:
    """Waits for the end of the worker or of Twinlight, or for a signal. Gives an exit status."""
    signals, wakeup = os.pipe()
    os.set_blocking(wakeup, False)
    signal.set_wakeup_fd(wakeup)
    for number in (signal.SIGCHLD, *STOP_SIGNALS):
        signal.signal(number, lambda *_: None)
    events = select.poll()
    events.register(signals, select.POLLIN)
    events.register(0, select.POLLHUP)  # Tells that the input has closed, and takes nothing of it.
    give_up = float("inf")
    while time.monotonic() < give_up and os.getppid() == parent:
        ended, status = os.waitpid(-1, os.WNOHANG)
        if ended == worker:
            code = os.waitstatus_to_exitcode(status)
            return code if code >= 0 else 128 - code
        ready = dict(events.poll(0 if ended else 100))
        if signals in ready and (received := os.read(signals, 1)[0]) in STOP_SIGNALS:
            return 128 + received
        if 0 in ready:
            events.unregister(0)
            give_up = time.monotonic() + SECONDS_TO_END_BY_ITSELF
    return 128 + signal.SIGKILL


def own_children() -> list[int]:
    """On Linux, they include the orphans among all descendants."""
    children = []
    for stat in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError, IndexError):
            if int((stat / "stat").read_bytes().rpartition(b")")[2].split()[1]) == os.getpid():
                children.append(int(stat.name))
    return children


def kill_descendants(worker: int) -> None:
    with contextlib.suppress(OSError):
        os.killpg(worker, signal.SIGKILL)
    with contextlib.suppress(ChildProcessError):
        while True:
            if os.waitpid(-1, os.WNOHANG)[0] == 0:
                for child in own_children():  # Those that have left the worker's group.
                    with contextlib.suppress(OSError):
                        os.kill(child, signal.SIGKILL)
                os.wait()


def supervise(worker: int, parent: int) -> NoReturn:
    status = 1
    try:
        with contextlib.suppress(OSError):
            os.setpgid(worker, worker)
        status = await_end(worker, parent)
    finally:
        kill_descendants(worker)
        folder = Path(__file__).parent
        if folder.name.startswith("twinlight-method"):  # A Twinlight that was killed cannot.
            shutil.rmtree(folder, ignore_errors=True)
        os._exit(status)


def main() -> None:
    parent = os.getppid()
    with contextlib.suppress(OSError):
        os.setsid()  # A signal to Twinlight's whole process group must leave the supervisor alive.
    prctl(PR_SET_CHILD_SUBREAPER, 1)
    worker = os.fork()
    if worker:
        supervise(worker, parent)
    os.setpgid(0, 0)
    prctl(PR_SET_PDEATHSIG, signal.SIGKILL)
    script, *files = map(Path, sys.argv[1:])
    serve(script, files)


if __name__ == "__main__":
    main()
