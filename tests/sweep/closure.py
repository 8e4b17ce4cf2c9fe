"""closure.py FIRST COUNT: closure at random options from the documented ranges. Run i has seed i.

A run may be refused, or have too few entries to tell. It must not disagree without a warning of bias."""
import collections
import math
import random
import subprocess
import sys

FALSE_ALARMS = 0.01  # in all the runs together
EMISSIONS = 2e6
SWITCH = ["on", "on", "off"]


def pipeline(seed):
    draw = random.Random(seed)

    def between(low, high):
        return float(f"{math.exp(draw.uniform(math.log(low), math.log(high))):.3g}")

    qs2 = between(1e-4, 1e4) if draw.random() < 0.3 else between(0.1, 10)
    scale = math.sqrt(qs2)
    cutoff = min(max(scale * between(1e-4, 0.5), 1e-6), 10)
    top = min(max(scale * between(5, 1e4), 11 * cutoff), 1e6)
    alphabar = draw.choice(["running", between(0.02, 1), between(0.02, 1)])
    eta = between(0.01, 50) if draw.random() < 0.3 else between(0.5, 10)
    constraint, initial = draw.choice(["frozen", "fixed", "none"]), draw.choice(["mv", "mv", "gbw"])
    x0 = between(1e-6, 1) if draw.random() < 0.5 else between(0.02, 0.5)  # where coherence fades
    solve = (f"glr-solve --qs2 {qs2} --cutoff {cutoff:.3g} --uv-cutoff {top:.3g} --alphabar {alphabar} "
             f"--eta-max {eta} --constraint {constraint} --initial {initial} --x0 {x0}")
    if draw.random() < 0.3:
        solve += f" --gamma {between(0.3, 1)}"
    if initial == "mv" and draw.random() < 0.3:
        solve += f" --ec {between(0.4, 1e4)} --lambda {between(1e-3, 100)}"
    if draw.random() < 0.3:
        solve += f" --area {between(1, 15)} --target {draw.randint(12, 300)} --coherence {draw.choice(SWITCH)}"
    if alphabar == "running" and draw.random() < 0.7:
        solve += f" --damping {between(0.1, 100)}"
    if draw.random() < 0.25:
        solve += " --fusion off"
    shower = f"shower-{draw.choice(['back', 'fwd'])} --seed {seed} --level 0 --threads 1"
    q0 = max(scale * between(0.5, 10), 2 * cutoff, 0.5)
    if draw.random() < 0.4 and 2 * q0 < top:
        solve += f" | csrg-solve --q0 {q0:.3g} --q-max {min(q0 * between(1.2, 30), 0.9 * top):.3g}"
        solve += f" --momentum-loss {draw.choice(SWITCH)}"
        shower += " --match angle"
    if draw.random() < 0.3:
        shower += f" --eta {eta * draw.random():.3g}"
    if "csrg-solve" in solve and draw.random() < 0.4:
        shower += f" --stage {draw.choice(['glr', 'csrg'])}"
    length = 3 + 2 * (0.4 if alphabar == "running" else alphabar) * eta * math.log(scale / cutoff + 2)
    return (f"{solve} | {shower} -n {EMISSIONS / length:.0f} | "
            f"kt-hist --range {cutoff:.3g}:{top:.3g} --bins 16")


def main(first, count):
    outcomes = collections.Counter()
    for seed in range(first, first + count):
        command = f"{pipeline(seed)} | kt-compare --significance {FALSE_ALARMS / count}"
        done = subprocess.run(["bash", "-c", command], capture_output=True, text=True, check=False)
        outcome = ("agree" if done.returncode == 0 else "warned of bias" if "biases" in done.stderr
                   else "DISAGREE" if done.returncode == 1
                   else "too few entries" if "too few entries" in done.stderr else "refused")
        outcomes[outcome] += 1
        if outcome not in ("agree", "too few entries"):
            print(f"{outcome}: {command}", done.stdout + done.stderr, sep="\n", flush=True)
    print(*(f"{number} {outcome}" for outcome, number in sorted(outcomes.items())), sep=", ")
    return outcomes["DISAGREE"] > 0 or outcomes["agree"] == 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
