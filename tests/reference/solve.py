"""Independent reference solutions of the regulated GLR and CS-RG equations.

Slow and simple on purpose; it shares no code with lib/. remake.py makes the tables with it.
"""
from typing import Callable, Sequence, Union

import numpy as np
from numba import njit
from scipy.integrate import solve_ivp
from scipy.special import it2j0y0, j0, jn_zeros

Array = np.ndarray
Dipole = Callable[[Array], Array]
Coupling = Union[float, str]  # a number, or "running"

BETA0, LQCD2, ORDER = 0.75, 0.0578, 6
GX, GW = np.polynomial.legendre.leggauss(6)
GX, GW = (GX + 1) / 2, GW / 2


def panels(edges: Array) -> tuple[Array, Array]:
    a, b = edges[:-1, None], edges[1:, None]
    return (a + (b - a) * GX).ravel(), ((b - a) * GW).ravel()


ZEROS = jn_zeros(0, 400)


def hankel(f: Dipole, k: float) -> float:
    """int_0^inf dr/r J0(k r) f(r): between the zeros of J0, partial sums averaged."""
    x, w = panels(np.linspace(np.log(1e-9 * min(k, 1)), np.log(ZEROS[0]), 300))
    head = np.sum(w * j0(np.exp(x)) * f(np.exp(x) / k))
    fine = np.interp(np.arange(0, 399.01, 0.125), np.arange(400), ZEROS)
    x, w = panels(fine)
    s = head + np.cumsum((w / x * j0(x) * f(x / k)).reshape(399, -1).sum(1))
    s = s[-30:]
    while len(s) > 1:
        s = (s[1:] + s[:-1]) / 2
    return s[0]


def dipole(qs2: float = 1.0, lam: float = 0.24, ec: float = 1.0) -> Dipole:
    return lambda r: -np.expm1(-0.25 * qs2 * r * r * np.log(ec * np.e + 1 / (lam * r)))


@njit
def spread(row: Array, u: float, u0: float, du: float, w: float) -> None:
    """Add w times the Lagrange weights at u to row. The interpolated value is N (1 + k^2)."""
    m = len(row)
    t = (u - u0) / du
    j = min(max(int(np.floor(t)) - ORDER // 2 + 1, 0), m - ORDER)
    w /= 1 + np.exp(2 * u)
    for a in range(ORDER):
        c = w
        for b in range(ORDER):
            if b != a:
                c *= (t - j - b) / (a - b)
        row[j + a] += c


@njit
def ring(k: float, ls: Array, u0: float, du: float, m: int, lo: float, hi: float) -> Array:
    """Rows: the azimuthal mean of N(|k + l|), N = 0 outside [lo, hi], for each l."""
    out = np.zeros((len(ls), m))
    for n in range(len(ls)):
        l = ls[n]
        d2, s = (k - l) ** 2, 4 * k * l
        a = 2 * np.arcsin(np.sqrt(min(max((lo * lo - d2) / s, 0.0), 1.0)))
        b = 2 * np.arcsin(np.sqrt(min(max((hi * hi - d2) / s, 0.0), 1.0)))
        scale = max(np.sqrt(d2), lo) / np.sqrt(k * l)
        while a < b:
            e = min(b, a + min(0.5 * max(a, scale), 0.6))
            for g in range(len(GX)):
                psi = a + (e - a) * GX[g]
                spread(out[n], 0.5 * np.log(d2 + s * np.sin(psi / 2) ** 2), u0, du, (e - a) * GW[g] / np.pi)
            a = e
    return out


class Mesh:
    def __init__(self, lo: float, hi: float, per_decade: int = 24) -> None:
        self.lo, self.hi = lo, hi
        self.m = int(round(np.log10(hi / lo) * per_decade)) + 1
        self.u = np.linspace(np.log(lo), np.log(hi), self.m)
        self.du, self.k = self.u[1] - self.u[0], np.exp(self.u)

    def rows(self, k: float, extra: Sequence[float], top: float) -> tuple[Array, Array]:
        """l nodes, and rows that integrate d2l / (pi l^2) N(k + l) over lo < l < top."""
        near = self.lo * 1.7 ** np.arange(0, 60)
        near = near[near < k]
        edge = (self.hi - k) * (1 + np.outer([-1, 1], 0.5 ** np.arange(1, 8))).ravel()
        e = np.concatenate([np.exp(np.arange(self.u[0], self.u[-1], 0.35)), k - near, k + near, edge,
                            [k, self.hi - k, top], extra])
        e = np.unique(np.clip(e, self.lo, top))
        x, w = panels(np.log(e))
        l = np.exp(x)
        return l, ring(k, l, self.u[0], self.du, self.m, self.lo, self.hi) * (2 * w)[:, None] * (1 + self.k**2)

    def at(self, n: Array, ks: Sequence[float]) -> Array:
        out = np.zeros((len(ks), self.m))
        for row, k in zip(out, ks):
            spread(row, np.log(k), self.u[0], self.du, 1.0)
        return (n * (1 + self.k**2)) @ out.T

    def initial(self, d: Dipole) -> Array:
        return np.array([hankel(d, k) for k in self.k])


def glr_coupling(abar: Coupling, k: Array) -> Array:
    return 1 / (BETA0 * np.log((k * k + 1) / LQCD2)) if abar == "running" else abar + 0 * k


def damping(mass: float, k: Array) -> Array:
    return (k * k + 0.15 * mass**2) / (k * k + mass**2)


def glr_local(mesh: Mesh, n0: Array, a: Array, fusion: bool, etas: Sequence[float]) -> Array:
    kern = np.array([mesh.rows(k, [], mesh.hi)[1].sum(0) for k in mesh.k])
    kern -= np.diag(np.log(mesh.k**2 / mesh.lo**2))
    return solve_ivp(lambda _, n: a * (kern @ n - fusion * n * n), (0, etas[-1]), n0, "DOP853", etas, rtol=1e-11, atol=1e-30).y.T


def glr_constrained(mesh: Mesh, n0: Array, a: Array, fusion: bool, boundary: str, eta_max: float,
                    h: float) -> Array:
    """N at every step h. Integrated form with N linear in eta between steps: second order."""
    steps, m = int(round(eta_max / h)), mesh.m
    # Moments s^p of the delay within each step's width; the last slot takes all longer delays.
    mom = np.zeros((3, steps + 1, m, m))
    for i, k in enumerate(mesh.k):
        l, rows = mesh.rows(k, k * np.sqrt(np.expm1(h * np.arange(1, steps + 1))), mesh.hi)
        lag = np.log1p((l / k) ** 2) / h
        slot = np.minimum(lag.astype(int), steps)
        first = np.flatnonzero(np.diff(slot, prepend=-1))
        for p in range(3):
            mom[p, slot[first], i] = np.add.reduceat(rows * ((lag - slot) ** p)[:, None], first)
    # Mean of N over the delayed step: weights of the nodes at lag j, j + 1 and j + 2.
    later_hi = (mom[0] - 2 * mom[1] + mom[2]) / 2
    later_lo = (mom[0] - mom[2]) / 2
    early_hi = mom[1] - mom[2] / 2
    early_lo = mom[2] / 2
    beyond = np.cumsum((mom[0] @ n0)[::-1], 0)[::-1]
    hist = np.zeros((steps + 1, m))
    hist[0] = n0
    virt = np.log(mesh.k**2 / mesh.lo**2)
    for n in range(steps):
        known = later_lo[0] @ hist[n]
        for j in range(1, n + 1):
            known += later_hi[j] @ hist[n + 1 - j] + later_lo[j] @ hist[n - j]
        for j in range(n):
            known += early_hi[j] @ hist[n - j] + early_lo[j] @ hist[n - j - 1]
        if boundary == "frozen":
            known += mom[1, n] @ n0 + beyond[n + 1]
        old = new = hist[n]
        for _ in range(60):
            new, last = old + h * a * (known + later_hi[0] @ new - virt * (old + new) / 2
                                       - fusion * (old * old + old * new + new * new) / 3), new
            if np.max(np.abs(new / last - 1)) < 1e-13:
                break
        hist[n + 1] = new
    return hist


def glr(mesh: Mesh, n0: Array, abar: Coupling, constraint: str, etas: Sequence[float],
        h: float = 0.02, mass: float = 0, fusion: bool = True) -> Array:
    a = glr_coupling(abar, mesh.k) * damping(mass, mesh.k)
    if constraint == "none":
        return glr_local(mesh, n0, a, fusion, etas)
    coarse, fine = (glr_constrained(mesh, n0, a, fusion, constraint, etas[-1], s)[np.rint(np.array(etas) / s).astype(int)]
                    for s in (h, h / 2))
    return (4 * fine - coarse) / 3


def cs_coupling(abar: Coupling, lnt: Array) -> Array:
    return 1 / (BETA0 * (lnt - np.log(LQCD2))) if abar == "running" else abar + 0 * lnt


def csrg(mesh: Mesh, n0: Array, abar: Coupling, q0: float, qs: Sequence[float],
         steps: int = 60) -> Array:
    """Momentum space, RK4 in ln Q^2 with the kernel's upper limit on the nodes."""
    out, n, start = [], n0.copy(), q0
    for q in qs:
        t = np.linspace(2 * np.log(start), 2 * np.log(q), 2 * steps + 1)
        kern = np.zeros((len(t), mesh.m, mesh.m))
        for i, k in enumerate(mesh.k):
            l, rows = mesh.rows(k, np.exp(t / 2), q)
            kern[:, i] = np.cumsum(rows, 0)[np.searchsorted(l, np.exp(t / 2)) - 1]

        def f(j: int, y: Array) -> Array:
            return cs_coupling(abar, t[j]) * (0.5 * (kern[j] @ y - (t[j] - 2 * np.log(mesh.lo)) * y) + BETA0 * y)
        h = t[2] - t[0]
        for j in range(0, 2 * steps, 2):
            k1 = f(j, n)
            k2 = f(j + 1, n + h / 2 * k1)
            k3 = f(j + 1, n + h / 2 * k2)
            k4 = f(j + 2, n + h * k3)
            n = n + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
        out.append(n)
        start = q
    return np.array(out)


def csrg_bspace(d: Dipole, abar: Coupling, q0: float, q: float, k: float) -> float:
    """The same equation with no cutoffs, solved in closed form in impact-parameter space."""
    t, w = panels(np.linspace(2 * np.log(q0), 2 * np.log(q), 41))
    w = w * cs_coupling(abar, t)
    return hankel(lambda b: d(b) * np.exp((BETA0 - it2j0y0(np.outer(b, np.exp(t / 2)))[0]) @ w), k)


def css_analytic(d: Dipole, abar: Coupling, q: float, k: float, bmax: float = 1.5) -> float:
    """The b* formula as printed: the Sudakov integral is simply continued where mu_b* exceeds Q."""
    def sudakov(b: Array) -> Array:
        lo = np.log(4 * np.exp(-2 * np.euler_gamma) * (1 / b**2 + 1 / bmax**2))
        x, w = panels(np.linspace(0, 1, 13))
        span = (2 * np.log(q) - lo)[:, None]
        t = lo[:, None] + span * x
        return (0.5 * cs_coupling(abar, t) * (2 * np.log(q) - t - 2 * BETA0) * span) @ w
    return hankel(lambda b: d(b) * np.exp(-sudakov(b)), k)
