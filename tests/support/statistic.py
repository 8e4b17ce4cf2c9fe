"""Statistical tests on the programs' tables. Each prints its figure; status 1 means rejection."""
import math
import statistics
import sys

SIGNIFICANCE = 1e-3
# With fewer effective entries than this, a bin's mean is not Gaussian.
ENOUGH_ENTRIES = 100
VALUE, ERROR = 2, 3


def read_rows(path):
    with open(path, encoding="utf-8") as file:
        return [[float(cell) for cell in line.split()] for line in file
                if line.strip() and not line.startswith("#")]


def two_sided_p(pull):
    return math.erfc(abs(pull) / math.sqrt(2))


def is_filled(row):
    return row[VALUE] > math.sqrt(ENOUGH_ENTRIES) * row[ERROR]


def same_spectra(*paths):
    """Pairs of observables' tables. Bins share events, so Bonferroni's bound stands in for chi2."""
    pulls = []
    for first, second in zip(paths[::2], paths[1::2]):
        bins = list(zip(read_rows(first), read_rows(second)))
        assert all(a[:VALUE] == b[:VALUE] for a, b in bins), "the bins differ"
        judged = [(a[VALUE] - b[VALUE]) / math.hypot(a[ERROR], b[ERROR])
                  for a, b in bins if is_filled(a) and is_filled(b)]
        assert len(judged) >= 5, f"{first} and {second} have too few filled bins"
        pulls += judged
    worst = max(map(abs, pulls))
    print(f"largest pull {worst:.2f} in {len(pulls)} bins")
    return two_sided_p(worst) * len(pulls)


def errors_match_scatter(*paths):
    """Tables of one observable from several seeds."""
    seeds = [read_rows(path) for path in paths]
    ratios = [statistics.variance(row[VALUE] for row in rows)
              / statistics.fmean(row[ERROR] ** 2 for row in rows)
              for rows in zip(*seeds) if all(map(is_filled, rows))]
    assert len(ratios) >= 5, "too few filled bins"
    mean = statistics.fmean(ratios)
    print(f"scatter over error {math.sqrt(mean):.3f}, in {len(ratios)} bins of {len(seeds)} seeds")
    # Neighbouring bins share events, so only every other one counts as independent.
    dof = (len(seeds) - 1) * len(ratios) / 2
    spread = 2 / (9 * dof)  # Wilson and Hilferty: the cube root of chi2/dof is Gaussian
    return two_sided_p((mean ** (1 / 3) - 1 + spread) / math.sqrt(spread))


def uniform(path):
    """Kolmogorov and Smirnov's test of one column, with Stephens's correction for its length."""
    values = sorted(row[0] for row in read_rows(path))
    count = len(values)
    distance = max(max((i + 1) / count - value, value - i / count)
                   for i, value in enumerate(values))
    scaled = distance * (math.sqrt(count) + 0.12 + 0.11 / math.sqrt(count))
    p = -2 * sum((-1) ** j * math.exp(-2 * (j * scaled) ** 2) for j in range(1, 100))
    print(f"Kolmogorov-Smirnov distance {distance:.3f} over {count} values, p = {p:.2g}")
    return p


def same_means(expected_path, sample_path):
    """One row of exact means, and a sample with the same columns."""
    (expected,) = read_rows(expected_path)
    columns = list(zip(*read_rows(sample_path)))
    assert len(columns) == len(expected)
    pulls = []
    for column, exact in zip(columns, expected):
        mean = statistics.fmean(column)
        # A share that is never drawn has the error of one event.
        variance = statistics.fmean((value - mean) ** 2 for value in column) or 1 / len(column)
        pulls.append((mean - exact) / math.sqrt(variance / len(column)))
    print("pulls of the means:", *(f"{pull:+.1f}" for pull in pulls))
    return two_sided_p(max(map(abs, pulls))) * len(pulls)


def same_samples(first_path, second_path):
    """Two samples with the same columns have the same means."""
    pulls = []
    for columns in zip(zip(*read_rows(first_path)), zip(*read_rows(second_path)), strict=True):
        means = [statistics.fmean(column) for column in columns]
        variance = sum(statistics.fmean((value - mean) ** 2 for value in column) / len(column)
                       for column, mean in zip(columns, means))
        pulls.append((means[1] - means[0]) / math.sqrt(variance))
    print("pulls of the means:", *(f"{pull:+.1f}" for pull in pulls))
    return two_sided_p(max(map(abs, pulls))) * len(pulls)


def same_value(exact, value, error):
    pull = (float(value) - float(exact)) / float(error)
    print(f"{value} +- {error} against {exact}: pull {pull:+.2f}")
    return two_sided_p(pull)


TESTS = {test.__name__.replace("_", "-"): test
         for test in (same_spectra, errors_match_scatter, uniform, same_means,
                      same_samples, same_value)}

if __name__ == "__main__":
    try:
        sys.exit(0 if TESTS[sys.argv[1]](*sys.argv[2:]) >= SIGNIFICANCE else 1)
    except (AssertionError, ArithmeticError, OSError, ValueError) as problem:
        print("cannot tell:", repr(problem), file=sys.stderr)
        sys.exit(2)
