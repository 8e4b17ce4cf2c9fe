#!/usr/bin/env bats
# The Python module, installed outside the checkout, with none of the programs on the PATH.
# shellcheck disable=SC2154 # common.bash sets these
load common
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    PYTHON=${SATSHOWER_CONDA:-${XDG_DATA_HOME:-$HOME/.local/share}/satshower/conda}-python/bin/python3
    [ -x "$PYTHON" ] || PYTHON=$(python3 -c 'import sys; print(sys.executable)')
    export PYTHON PREFIX="$PWD/Ada's tools"
    make -s -C "$ROOT" -o all BUILD="$BUILD" DESTDIR= install >installed
    glr-solve --tune hera-wide --eta-max 5 | csrg-solve -o grid
    shower-back grid -n 300 | cascade-export -o events.hepmc3
}

installed_python() {
    PATH=/nowhere PYTHONPATH=$PREFIX/share/satshower/python "$PYTHON" "$@"
}

# Runs standard input after this start. A warning that it does not expect is an error.
py() {
    cat - >script.py <<END
import os, warnings
import numpy as np
import satshower as sat
warnings.simplefilter("error")
SHARED = os.environ["BATS_FILE_TMPDIR"]
grid = sat.load(SHARED + "/grid")
def fails(pattern, action):
    try:
        action()
    except sat.Error as error:
        assert pattern in str(error), error
        return error
    raise AssertionError("no error with " + pattern)
def has_children():
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        return False
    return True
$(cat)
END
    installed_python script.py
}

need() {
    "$PYTHON" -c "import $1" 2>/dev/null || skip "there is no $1; \"make deps check\" gets it"
}

need_hadrons() {
    need pyhepmc
    [ -x "$PREFIX/bin/event-hadronize" ] || skip "there is no PYTHIA"
}

@test "the manual's example gives the F2 and the events that the programs give" {
    heavy
    need_hadrons
    awk '/^```$/ { inside = 0 } inside; /^```python$/ { inside = 1 }' "$ROOT/man/satshower-python.md" >page.py
    echo 'print(*f2)' >>page.py
    installed_python page.py >got
    glr-solve --tune eic --target Au | csrg-solve -o gold
    dis-gen gold -n 1000 --q2 2:10 | shower-back | event-hadronize | awk '$1 == "E" { print $2, $4 }' >wanted
    dis-eval gold --x 1e-3,1e-2 --q2 10 | rows | cut -d ' ' -f 4 | xargs >>wanted
    near 0 wanted got
}

@test "every program has its function" {
    py <<'END' | sort >functions
print(*(repr(f()) for f in vars(sat).values() if getattr(f, "__doc__", None) and "(1)," in f.__doc__), sep="\n")
END
    (cd "$ROOT/tools" && printf '%s\n' *.c *.cpp) | sed 's/\..*//; s/^compare/kt-&/' | sort | diff - functions
}

@test "keywords become options as each program's --help has them, and text stays text" {
    py <<'END'
def words(pipeline): return " ".join(pipeline.commands[0][1:])
assert words(sat.dis_eval(x=np.array([1e-3, 0.01]), q2=(2, 10))) == "--x=0.001,0.01 --q2=2,10"
assert words(sat.dis_gen(q2=[2, 10], n=5, seed=None, diffraction=False)) == "--q2=2:10 -n 5 --diffraction=off"
assert words(sat.glr_solve(lambda_=0.2, eta_max=1, coherence=True)) == "--lambda=0.2 --eta-max=1 --coherence=on"
assert words(sat.kt_hist("-a", merge=np.True_, salvage=False)) == "--merge -- -a"
assert words(sat.shower_back(kt=(1, 2))) == "--kt=1:2"
assert words(sat.dis_eval(data=["a,b", "c"])) == "--data=a,b --data=c"
assert set((grid | sat.shower_back(n=1e1) | sat.cascade_export()).table()["event"]) == set(range(10))
fails("--x", (grid | sat.dis_eval(x=[])).table)
name = "-$(touch planted); 'a' *"
sat.glr_solve(eta_max=1).save(name)
assert "eta-max=1" in sat.stream_info(name).text()
assert sorted(os.listdir()) == [name, "script.py"]
END
}

@test "a table has its columns, blocks and history, also when sliced, pickled, or saved and loaded" {
    dis-eval "$SHARED/grid" --x 1e-3,1e-2 --q2 2,10,50 -o wanted
    py <<'END'
import pickle
pipeline = grid | sat.dis_eval(x=[1e-3, 1e-2], q2=[2, 10, 50])
table = pipeline.table()
assert isinstance(table, np.recarray) and table.dtype.names[:4] == ("x", "q2", "y", "F2")
assert np.array_equal(table.tolist(), np.loadtxt("wanted"))
assert [block.q2.tolist() for block in pipeline.tables()] == [[2, 2], [10, 10], [50, 50]]
for copy in table[:], table[table.x > 0], pickle.loads(pickle.dumps(table)), pipeline.save("t.gz").table():
    assert np.array_equal(copy.F2, table["F2"]) and copy.settings["eta-max"] == "5"
    assert [line.split()[0] for line in copy.history] == ["glr-solve", "csrg-solve", "dis-eval"]
assert (grid | sat.dis_eval(x=1e-3, q2=10)).table().shape == (1,)
links = (grid | sat.shower_back(n=20) | sat.cascade_export()).table()
assert {"glr", "csrg"} <= set(links.stage)
histogram = (grid | sat.shower_back(n=100) | sat.kt_hist(eta=[0, 1], q=1.5, bins=4)).table()
assert histogram.shape == (8,) and histogram.entries.sum() > 0
END
}

@test "a saved stream is the programs', and a failure leaves the old file" {
    py <<'END'
saved = (grid | sat.shower_back(n=50)).save("saved")
saved.save("copy")
fails("shower-back", lambda: (grid | sat.shower_back(n=-1)).save("saved"))
os.chdir("/")
assert len(set((saved | sat.cascade_export()).table().event)) == 50
END
    shower-back -n 50 <"$SHARED/grid" | cmp - saved
    cmp saved copy
}

@test "a failure anywhere raises the message of the program that caused it" {
    py <<'END'
solve, resum, show = sat.glr_solve(eta_max=1), sat.csrg_solve(), sat.grid_eval()
assert fails("glr-solve: --target", (sat.glr_solve(target="Xx") | resum | show).table).status == 2
fails("csrg-solve: there is no option --q-mux", (solve | sat.csrg_solve(q_mux=3) | show).table)
fails("grid-eval: --eta", (solve | resum | sat.grid_eval(eta="a")).table)
fails("kt-hist: ", (grid | sat.shower_back(n=1e9) | sat.kt_hist(bins=0)).table)
fails("binary stream", (grid | sat.shower_back(n=1e9)).table)
fails("binary stream", grid.table)
fails("no table", (grid | sat.stream_info()).table)
fails("no such-program on the PATH", sat.Pipeline((("such-program",),)).text)
sat.glr_solve(eta_max=1, qs2=4).save("other")
assert fails("DISAGREE", (solve | sat.shower_back() | sat.kt_hist() | sat.kt_compare("-", "other")).text).status == 1
assert not has_children()
END
}

@test "warnings become Python's, at the caller's line, and reports stay on standard error" {
    py 2>said <<'END'
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    (grid | sat.dis_eval(x=0.05, q2=10)).table()
warning, = (w for w in caught if "valence" in str(w.message))
assert warning.category is sat.ProgramWarning and warning.filename == __file__
assert str(warning.message).startswith("dis-eval: ")
(grid | sat.shower_back(n=10, verbose=True)).save("cascades")
END
    grep '^shower-back: .*overestimates' said
}

@test "events come as they are made, in flat memory, and leaving the loop ends the programs" {
    need pyhepmc
    py <<'END'
import resource, sys
assert "pyhepmc" not in sys.modules
endless = grid | sat.shower_back(n=1e9, threads=1) | sat.cascade_export(format="hepmc3", threads=1)
def peak(): return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
for count, event in enumerate(endless.events()):
    if count == 100:
        early = peak()
        assert has_children()
    if count == 10000:
        break
assert peak() < 1.05 * early and not has_children()
try:
    for event in endless.events():
        raise KeyError
except KeyError:
    assert not has_children()
END
}

@test "events that are cut off, damaged, interrupted or of another kind raise an error" {
    need pyhepmc
    gzip <"$SHARED/events.hepmc3" >whole.gz
    awk '$1 == "E" && ++count == 200 { exit } 1' "$SHARED/events.hepmc3" >short
    awk '$1 == "E" { count++ } count != 100 || $1 != "P"' "$SHARED/events.hepmc3" >damaged
    shower-back "$SHARED/grid" -n 3e4 -o cascades
    head -c "$(($(wc -c <cascades) / 2))" cascades >half
    py <<'END'
import signal
def count(pipeline): return lambda: sum(1 for _ in pipeline.events())
assert count(sat.load("whole.gz"))() == open(SHARED + "/events.hepmc3").read().count("\nE ")
fails("cut off", count(sat.load("short")))
fails("cannot read all", count(sat.load("damaged")))
fails("cascade-export: ", count(sat.load("half") | sat.cascade_export(format="hepmc3")))
fails("no HepMC3", count(sat.load("cascades") | sat.cascade_export()))
fails("no HepMC3", count(grid))
# These stand for a program that is killed, and for Ctrl-C while pyhepmc waits for a slow one.
def shell(script): return sat.Pipeline((("/bin/sh", "-c", "echo HepMC::Version 3; " + script),))
assert fails("Killed", count(shell("kill -KILL $$"))).status == -signal.SIGKILL
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.3)
try:
    count(shell("exec /bin/sleep 60"))()
    raise AssertionError("not interrupted")
except KeyboardInterrupt:
    assert not has_children()
END
}

@test "the example draws its picture" {
    heavy
    need_hadrons
    need matplotlib
    sed 's/^EVENTS = .*/EVENTS = 50/' "$PREFIX/share/doc/satshower/examples/gold.py" >gold.py
    installed_python gold.py
    [[ $(head -c 4 gold.png) == *PNG ]]
}

@test "install puts the module where the prefix's Python finds it, or says how, and uninstall leaves nothing" {
    grep -F "$PREFIX/share/satshower/python" "$SHARED/installed" | grep PYTHONPATH
    "$PYTHON" -m venv --without-pip --system-site-packages env
    in_env() { make -s -C "$ROOT" -o all BUILD="$BUILD" DESTDIR= PREFIX="$PWD/env" PYTHON="$PWD/env/bin/python3" "$1"; }
    find env ! -type d | sort >before
    run -0 in_env install
    [[ $output != *PYTHONPATH* ]]
    PATH=/nowhere env/bin/python3 -I -c 'import satshower as sat; print(sat.glr_solve(help=True).text())' | grep Usage
    in_env uninstall
    find env ! -type d | sort | diff before -
}
